\\ Prints results that take PARI through each kind of GMP call, at short and at long sizes.
setrand(1);
{
  foreach([20, 150, 3000, 60000], digits,
    localprec(digits);
    printf("%.*f\n%.*f\n%.*f\n", digits, Pi, digits, log(3), digits, sqrt(2));
    my(a = random(10^digits), b = random(10^(digits \ 2)) + 1, c = random(10^(digits \ 3)) + 1);
    print([digits!, a * b, a^2, divrem(a, b), a % 1000003, sqrtint(a), sqrtnint(a, 3)]);
    print([gcd(a * c, b * c), gcdext(a, b), a * c / (b * c), binomial(digits, digits \ 3)]);
    print(lift(Mod(a, 2 * b + 1)^65537));
  );
  print("end");
}
