//! Arithmetic modulo a fixed m.
//!
//! A [`Plan`] chooses how products are reduced, from the size of m and the number of products to
//! come. It prepares a [`ModulusRef`], which computes on *residues*: numbers in the form that the
//! reduction likes best.
//!
//! | reduction | for | a residue of x is |
//! |---|---|---|
//! | [`short`] | one or two limbs | in registers |
//! | [`division`] | few products, or an even m | x |
//! | [`montgomery`] | an odd m | x·R mod m, for an R above m |
//! | [`table`] | any m, on vectors | digits of a number congruent to x |
//!
//! Powers take the sliding [`window`] over any of them, except that [`short`] has a faster way.
//! A power of [`few_products`] prepares no modulus at all, and one of a [`limb_base`] multiplies by limbs.
//! [`sec_powm`] takes a fixed window over the two reductions that can run in constant time.
//!
//! Many powers at once are a [`batch`], a [`product`], or the [`comb`]s of one base.

pub(crate) mod batch;
mod by_products;
mod comb;
mod division;
mod even;
mod few_products;
mod fixed_window;
mod limb_base;
mod mclaughlin;
mod modulus;
mod montgomery;
mod plan;
mod planned;
mod power_of_two;
mod powm;
pub(crate) mod product;
pub(crate) mod sec_powm;
mod short;
mod size;
mod table;
#[cfg(test)]
mod tests;
mod window;

pub(crate) use comb::Combs;
pub(crate) use modulus::ModulusRef;
pub(crate) use plan::Plan;
pub(crate) use powm::powm;
pub(crate) use short::Short;
pub(crate) use window::product_work;
