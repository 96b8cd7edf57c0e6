\\ Times work on a million digits, printing included.
timed(name, work) = my(start = getwalltime()); Str(work()); print(name, ", ms\t", getwalltime() - start);
default(realprecision, 10^6);
timed("PARI Pi", () -> Pi);
timed("PARI log(3)", () -> log(3));
timed("PARI 205022!", () -> 205022!);
