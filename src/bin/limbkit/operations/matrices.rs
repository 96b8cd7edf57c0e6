//! The product of matrices.

use limbkit::{Error, Integer, Matrix, MatrixAlgorithm, Natural};

use super::{Case, Draw, Operation, Output};
use crate::proof::{self, Witness};

pub const MATMUL: Operation = Operation {
    name: "matmul",
    reach: 1024,
    draw: |draw| {
        let [rows, inner, columns] = [(); 3].map(|()| draw.pick(1..=5, 8) as usize);
        let matrices = vec![matrix(draw, rows, inner)?, matrix(draw, inner, columns)?];
        // One past the last method stands for the library's own choice.
        let methods = MatrixAlgorithm::ALL.len() as u64;
        Ok(Case { matrices, x: draw.pick(0..=methods, methods), ..Case::default() })
    },
    run: |backend, case, out| {
        backend.set_current();
        case.matrix_product(MatrixAlgorithm::ALL.get(case.x as usize).copied(), out)
    },
    law: |case, out| {
        let (a, b) = (&case.matrices[0], &case.matrices[1]);
        let magnitude = |x: &Integer| Witness::of(x.magnitude().limbs());
        let is_right = |(index, entry): (usize, &Integer)| {
            let factors = (0..a.columns())
                .map(|k| (&a[(index / b.columns(), k)], &b[(k, index % b.columns())]));
            let terms = factors
                .map(|(x, y)| (x.is_negative() != y.is_negative(), magnitude(x) * magnitude(y)));
            proof::signed_sum(terms, entry)
        };
        Ok(out.entries.len() == a.rows() * b.columns()
            && out.entries.iter().enumerate().all(is_right))
    },
};

impl Case {
    /// The product of the two matrices on the current backend, by one method or by the default.
    pub fn matrix_product(
        &self,
        method: Option<MatrixAlgorithm>,
        out: &mut Output,
    ) -> Result<(), Error> {
        let (a, b) = (&self.matrices[0], &self.matrices[1]);
        let product = method.map_or_else(|| a.try_mul(b), |method| a.try_mul_with(b, method));
        out.entries = product?.into_entries();
        Ok(())
    }
}

fn matrix(draw: &mut Draw, rows: usize, columns: usize) -> Result<Matrix, Error> {
    let entry = |_| {
        let magnitude = Natural::from_limbs(&draw.other()?)?;
        Ok(Integer::from_sign_magnitude(draw.limb() % 2 == 1, magnitude))
    };
    Matrix::new(rows, columns, (0..rows * columns).map(entry).collect::<Result<_, Error>>()?)
}
