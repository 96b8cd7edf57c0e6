\\ Prints the results of PARI's integers, fractions and reals, from one limb to thousands.
setrand(1);
{
foreach([1, 2, 3, 5, 8, 13, 30, 70, 200, 600, 3000], limbs,
  for(round = 1, 4,
    my(a = random(2^(128 * limbs)), b = 2 * random(2^(64 * limbs - round)) + 1);
    print([a * b, a^2, divrem(-a, b), gcd(a * 6^limbs, b * 15^limbs), gcdext(a, b), sqrtint(a)]);
    print([sqrtnint(a, 5), a / b + b / (a + 1), kronecker(a, b), bitxor(a, b), a >> 77, issquare(b^2)]);
    print([eval(Str(a)) == a, sumdigits(a), if(limbs <= 70, Mod(a, b)^a), if(limbs <= 8, nextprime(b))])));
foreach([38, 100, 1000, 20000], precision,
  default(realprecision, precision);
  print([Pi, exp(1), log(3), sqrt(2), atan(1 / 7), 1 / Euler]));
}
default(realprecision, 200);
print([zeta(3), gamma(1 / 3), polroots(x^5 - x - 1)]);
print([factor(2^128 + 1), isprime(2^521 - 1), 5000!, fibonacci(50000), bernfrac(500), numbpart(10^5)]);
print([matdet(mathilbert(30)), qflll(matrix(8, 8, i, j, random(2^200))), factor(x^60 - 3^60)]);
print(ellcard(ellinit([1, 3], nextprime(2^60))));
