# Prints the results of Ruby's integers and rationals, from one limb to thousands.
random = Random.new(1)
[1, 2, 3, 8, 21, 30, 70, 200, 600, 3000].each do |limbs|
  4.times do |round|
    a = random.rand(2**(128 * limbs))
    b = random.rand(2**(64 * limbs - round)) | 1
    p [a * b, a * a, (-a).divmod(b), (a * 6**limbs).gcd(b * 15**limbs), Integer.sqrt(a)]
    p [Rational(a, b) + Rational(b, a + 1), a.to_s(7), a.to_s(36).to_i(36) == a, Integer(a.to_s) == a]
    p [a.pow(a, b), (-a).pow(b, b + 1)] if limbs <= 70
  end
end
p [3**100_000, (1..3000).inject(:*), (1..500).sum { |k| Rational(1, k) }]
