\\ Times work on 1 to 8 limbs.
timed(name, work) = my(start = getwalltime()); work(); print(name, ", ms\t", getwalltime() - start);
setrand(1);
A = [random(2^(64 * (1 + i % 8))) + 1 | i <- [1..256]];
B = [random(2^(32 * (1 + i % 8))) + 1 | i <- [1..256]];
timed("PARI integers", () -> for(k = 1, 2000, for(i = 1, 256, (A[i] + B[i]^2) % B[i])));
timed("PARI fractions", () -> for(k = 1, 400, for(i = 1, 256, A[i] / B[i] + 1 / 3)));
