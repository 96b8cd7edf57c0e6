//! The values that wait for their operators, with chains of products multiplied as trees.
//!
//! From left to right, `2*3*…*N` takes quadratic time. So a long factor is set aside until the
//! product of those after it is about as long. The value in a slot then stands for itself times the
//! factors that are set aside for that slot. Each of those is over twice as long as the next, so
//! they are few.

use std::borrow::Cow;

use super::arithmetic::Arithmetic;
use super::fault::{Fault, at};
use super::memory;
use super::operator::Operator;
use super::value::Value;

/// The left operand of a product that is not yet taken.
struct Factor<'a> {
    value: Cow<'a, Value>,
    slot: usize,
    operator: Operator,
    /// The offset of the operator in the line.
    offset: usize,
}

pub struct Stack<'a> {
    values: Vec<Cow<'a, Value>>,
    /// In the order of their slots.
    factors: Vec<Factor<'a>>,
    arithmetic: Arithmetic,
}

impl<'a> Stack<'a> {
    pub fn new(arithmetic: Arithmetic) -> Self {
        Self { values: Vec::new(), factors: Vec::new(), arithmetic }
    }

    /// Adds the value of the step at this offset.
    pub fn push(&mut self, offset: usize, value: Cow<'a, Value>) -> Result<(), Fault> {
        let headroom = memory::headroom_beside(&value);
        headroom.and_then(move |()| memory::push(&mut self.values, value)).map_err(at(offset))
    }

    /// Replaces the last `count` values with what `step` makes of them.
    pub fn replace<E: From<Fault>>(
        &mut self,
        offset: usize,
        count: usize,
        step: impl FnOnce(&mut [Cow<'a, Value>]) -> Result<Value, E>,
    ) -> Result<(), E> {
        let first = self.values.len() - count;
        self.multiply_while(|factor, _| factor.slot >= first)?;
        let result = step(&mut self.values[first..])?;
        self.values.truncate(first);
        Ok(self.push(offset, Cow::Owned(result))?)
    }

    /// The one value that an expression leaves.
    pub fn result(mut self) -> Result<Cow<'a, Value>, Fault> {
        self.multiply_while(|_, _| true)?;
        Ok(self.values.pop().expect("an expression leaves one number"))
    }

    /// The most bits that the product of the last two values can have.
    pub fn product_bits(&self) -> u64 {
        let first = self.values.len() - 2;
        let aside = self.factors.iter().rev().take_while(|factor| factor.slot >= first);
        let all = aside.map(|factor| &factor.value).chain(&self.values[first..]);
        all.flat_map(|x| x.parts()).map(|part| part.bit_len()).sum()
    }

    /// Replaces the last two values with their product, and may put off the work.
    pub fn multiply(&mut self, offset: usize, operator: Operator) -> Result<(), Fault> {
        let slot = self.values.len() - 2;
        self.multiply_while(|factor, _| factor.slot > slot)?;
        let factor = Factor { value: self.values.swap_remove(slot), slot, operator, offset };
        memory::push(&mut self.factors, factor).map_err(at(offset))?;
        self.multiply_while(|factor, rest| {
            factor.slot == slot && len(&factor.value) <= 2 * len(rest)
        })
    }

    /// Multiplies the last factor into the value of its slot, for as long as `is_due` of the two.
    fn multiply_while(&mut self, is_due: impl Fn(&Factor, &Value) -> bool) -> Result<(), Fault> {
        while let Some(Factor { value, slot, operator, offset }) =
            self.factors.pop_if(|factor| is_due(factor, &self.values[factor.slot]))
        {
            let product = self.arithmetic.apply(operator, value, &self.values[slot..=slot]);
            let product = product.map_err(at(offset))?;
            memory::headroom_beside(&product).map_err(at(offset))?;
            self.values[slot] = Cow::Owned(product);
        }
        Ok(())
    }
}

fn len(x: &Value) -> usize {
    x.parts().map(|part| part.limbs().len()).sum()
}
