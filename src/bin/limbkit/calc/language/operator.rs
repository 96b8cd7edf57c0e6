//! The operators and functions: how each is written, and how tightly it binds.

/// Something that takes numbers and gives one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Karatsuba,
    Div,
    Rem,
    Pow,
    Shl,
    Shr,
    Compare(Relation),
    Negate,
    Factorial,
    Len,
    Bits,
    Popcount,
    Abs,
    Gcd,
    Sqrt,
    Powm,
    Fib,
    Low,
    High,
    Shift,
}

/// What a comparison asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Relation {
    pub fn holds(self, order: std::cmp::Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
            Self::AtLeast => order.is_ge(),
            Self::Greater => order.is_gt(),
        }
    }
}

use Operator::*;

/// The signs between two operands. A sign stands before any that is the start of it, and an
/// operator's usual sign before its others.
pub const SIGNS: &[(&str, Operator)] = &[
    ("^", Pow),
    ("**", Pow),
    ("+", Add),
    ("-", Sub),
    ("−", Sub),
    ("–", Sub),
    ("*", Mul),
    ("×", Mul),
    ("/", Div),
    ("÷", Div),
    ("%", Rem),
    ("<<", Shl),
    (">>", Shr),
    ("<=", Compare(Relation::AtMost)),
    ("≤", Compare(Relation::AtMost)),
    (">=", Compare(Relation::AtLeast)),
    ("≥", Compare(Relation::AtLeast)),
    ("==", Compare(Relation::Equal)),
    ("!=", Compare(Relation::Unequal)),
    ("≠", Compare(Relation::Unequal)),
    ("<", Compare(Relation::Less)),
    (">", Compare(Relation::Greater)),
];

pub const FUNCTIONS: &[(&str, Operator)] = &[
    ("abs", Abs),
    ("bits", Bits),
    ("fib", Fib),
    ("gcd", Gcd),
    ("high", High),
    ("len", Len),
    ("low", Low),
    ("popcount", Popcount),
    ("powm", Powm),
    ("shift", Shift),
    ("sqrt", Sqrt),
];

fn spellings() -> impl Iterator<Item = &'static (&'static str, Operator)> {
    SIGNS.iter().chain(FUNCTIONS).chain(&[("*k", Karatsuba), ("-", Negate), ("!", Factorial)])
}

impl Operator {
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        spellings().map(|row| row.1)
    }

    /// The function of that name, in either case.
    pub fn function(name: &str) -> Option<Self> {
        FUNCTIONS.iter().find(|row| row.0.eq_ignore_ascii_case(name)).map(|row| row.1)
    }

    /// Its usual sign, or its name.
    pub fn spelling(self) -> &'static str {
        spellings().find(|row| row.1 == self).expect("every operator is in a table").0
    }

    /// The number of operands.
    pub fn arity(self) -> usize {
        match self {
            Negate | Factorial | Len | Bits | Popcount | Abs | Sqrt | Fib => 1,
            Powm => 3,
            _ => 2,
        }
    }

    /// How tightly it binds: the higher, the tighter.
    pub fn precedence(self) -> u8 {
        match self {
            Compare(_) => 1,
            Shl | Shr => 2,
            Add | Sub => 3,
            Mul | Karatsuba | Div | Rem => 4,
            Negate => 5,
            Pow => 6,
            _ => 7,
        }
    }

    /// The operator as it is written with these operands.
    pub fn written(self, operands: &[String]) -> String {
        let sign = self.spelling();
        let wrapped = |index: usize| match &operands[index] {
            negative if negative.starts_with('-') => format!("({negative})"),
            other => other.clone(),
        };
        match self {
            Negate => format!("-({})", operands[0]),
            Factorial => format!("{}!", wrapped(0)),
            _ if Self::function(sign).is_some() => format!("{sign}({})", operands.join(", ")),
            _ => format!("{} {sign} {}", wrapped(0), wrapped(1)),
        }
    }
}
