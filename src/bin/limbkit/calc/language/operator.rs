//! The operators and functions: how each is written, and how tightly it binds.

/// An operator or a function. Each takes a fixed number of operands, and gives one number.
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
    Root,
    Powm,
    Fib,
    Pi,
    Low,
    High,
    Shift,
    Numerator,
    Denominator,
    Round(Rounding),
    Bitwise(Bitwise),
    Theory(Theory),
}

/// Which whole number a fraction becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    TowardZero,
    /// A half goes away from zero.
    Nearest,
}

/// A function on the bits of the two's complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bitwise {
    And,
    Or,
    Xor,
    Not,
    Bit,
    SetBit,
    ClearBit,
    FlipBit,
}

/// An operator of number theory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theory {
    Lcm,
    IsPrime,
    NextPrime,
    PrevPrime,
    Jacobi,
    Kronecker,
    Sqrtm,
    IsSquare,
    IsPower,
    Remove,
    Valuation,
    Binomial,
    Primorial,
    DoubleFactorial,
    Multifactorial,
    Lucas,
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

/// The signs between two operands. The first match wins, so `<<` is listed before `<`. An operator's
/// usual sign is listed before its other signs.
pub const SIGNS: &[(&str, Operator)] = &[
    ("^", Pow),
    ("**", Pow),
    ("+", Add),
    ("-", Sub),
    ("*", Mul),
    ("×", Mul),
    ("/", Div),
    ("⁄", Div),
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

/// Each opening bracket, its closing one, and the function that the pair stands for.
pub const BRACKETS: &[(char, char, Option<Operator>)] = &[
    ('(', ')', None),
    ('[', ']', None),
    ('{', '}', None),
    ('⌊', '⌋', Some(Round(Rounding::Floor))),
    ('⌈', '⌉', Some(Round(Rounding::Ceiling))),
];

/// The functions whose names no variable may have.
const RESERVED: &[(&str, Operator)] = &[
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

/// A variable may have one of these names, since only a call has a parenthesis after it.
const UNRESERVED: &[(&str, Operator)] = &[
    ("and", Bitwise(Bitwise::And)),
    ("binomial", Theory(Theory::Binomial)),
    ("bit", Bitwise(Bitwise::Bit)),
    ("ceil", Round(Rounding::Ceiling)),
    ("clearbit", Bitwise(Bitwise::ClearBit)),
    ("denominator", Denominator),
    ("flipbit", Bitwise(Bitwise::FlipBit)),
    ("floor", Round(Rounding::Floor)),
    ("ispower", Theory(Theory::IsPower)),
    ("isprime", Theory(Theory::IsPrime)),
    ("issquare", Theory(Theory::IsSquare)),
    ("jacobi", Theory(Theory::Jacobi)),
    ("kronecker", Theory(Theory::Kronecker)),
    ("lcm", Theory(Theory::Lcm)),
    ("lucas", Theory(Theory::Lucas)),
    ("multifactorial", Theory(Theory::Multifactorial)),
    ("nextprime", Theory(Theory::NextPrime)),
    ("not", Bitwise(Bitwise::Not)),
    ("numerator", Numerator),
    ("or", Bitwise(Bitwise::Or)),
    ("pi", Pi),
    ("prevprime", Theory(Theory::PrevPrime)),
    ("primorial", Theory(Theory::Primorial)),
    ("remove", Theory(Theory::Remove)),
    ("root", Root),
    ("round", Round(Rounding::Nearest)),
    ("setbit", Bitwise(Bitwise::SetBit)),
    ("sqrtm", Theory(Theory::Sqrtm)),
    ("trunc", Round(Rounding::TowardZero)),
    ("valuation", Theory(Theory::Valuation)),
    ("xor", Bitwise(Bitwise::Xor)),
];

/// The names that functions have in other programs. A variable may have these too.
const ALIASES: &[(&str, Operator)] = &[
    ("bitand", Bitwise(Bitwise::And)),
    ("bitnot", Bitwise(Bitwise::Not)),
    ("bitor", Bitwise(Bitwise::Or)),
    ("bitxor", Bitwise(Bitwise::Xor)),
    ("clear_bit", Bitwise(Bitwise::ClearBit)),
    ("flip_bit", Bitwise(Bitwise::FlipBit)),
    ("is_power", Theory(Theory::IsPower)),
    ("is_prime", Theory(Theory::IsPrime)),
    ("is_square", Theory(Theory::IsSquare)),
    ("next_prime", Theory(Theory::NextPrime)),
    ("prev_prime", Theory(Theory::PrevPrime)),
    ("set_bit", Bitwise(Bitwise::SetBit)),
];

const OTHER_SIGNS: &[(&str, Operator)] =
    &[("*k", Karatsuba), ("-", Negate), ("!", Factorial), ("!!", Theory(Theory::DoubleFactorial))];

pub fn functions() -> impl Iterator<Item = &'static (&'static str, Operator)> {
    RESERVED.iter().chain(UNRESERVED)
}

pub fn is_reserved(name: &str) -> bool {
    RESERVED.iter().any(|row| row.0.eq_ignore_ascii_case(name))
}

fn spellings() -> impl Iterator<Item = &'static (&'static str, Operator)> {
    SIGNS.iter().chain(functions()).chain(OTHER_SIGNS)
}

impl Operator {
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        spellings().map(|row| row.1)
    }

    /// The function of that name, in either case.
    pub fn function(name: &str) -> Option<Self> {
        functions().chain(ALIASES).find(|row| row.0.eq_ignore_ascii_case(name)).map(|row| row.1)
    }

    /// Whether it exists only with `--fractions`. Without the flag, ceil(7/2) would be 3.
    pub fn needs_fractions(self) -> bool {
        matches!(self, Numerator | Denominator | Round(_))
    }

    /// Its usual sign, or its name.
    pub fn spelling(self) -> &'static str {
        spellings().find(|row| row.1 == self).expect("every operator is in a table").0
    }

    /// The number of operands.
    pub fn arity(self) -> usize {
        use self::Theory::*;
        match self {
            Theory(IsPrime | NextPrime | PrevPrime | IsSquare | IsPower) => 1,
            Theory(Primorial | DoubleFactorial | Lucas) => 1,
            Negate | Factorial | Len | Bits | Popcount | Abs | Sqrt | Fib | Pi => 1,
            Numerator | Denominator | Round(_) | Bitwise(Bitwise::Not) => 1,
            Powm => 3,
            _ => 2,
        }
    }

    /// Whether a call may have more arguments than the operator has operands.
    pub fn is_variadic(self) -> bool {
        use self::Bitwise::*;
        matches!(self, Gcd | Theory(Theory::Lcm) | Bitwise(And | Or | Xor))
    }

    /// For a function that may be called with no arguments, its value then.
    pub fn identity(self) -> Option<&'static str> {
        match self {
            Gcd => Some("0"),
            Theory(Theory::Lcm) => Some("1"),
            _ => None,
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
            compound if compound.contains(['-', '/']) => format!("({compound})"),
            other => other.clone(),
        };
        match self {
            Negate => format!("-({})", operands[0]),
            Factorial | Theory(Theory::DoubleFactorial) => format!("{}{sign}", wrapped(0)),
            _ if Self::function(sign).is_some() => format!("{sign}({})", operands.join(", ")),
            _ => format!("{} {sign} {}", wrapped(0), wrapped(1)),
        }
    }
}
