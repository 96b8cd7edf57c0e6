// Everyday programs on GMP's C++ classes, with short numbers. This is built twice: on GMP, and on limbkit.
//
//     PROGRAM SECONDS NAME
//
// It prints the program's name, the nanoseconds of its best run, and a digest of its result.

#include <gmpxx.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <numeric>
#include <random>
#include <vector>

namespace {

using Fractions = std::vector<mpq_class>;
using Integers = std::vector<mpz_class>;

std::mt19937_64 generator;

long draw(long least, long most) { return least + static_cast<long>(generator() % (most - least + 1)); }

Fractions fractions(size_t count, long most) {
    Fractions drawn(count);
    for (mpq_class &x : drawn) {
        x = draw(-most, most);
        x /= draw(1, most);
    }
    return drawn;
}

// The determinants of small matrices, by Gaussian elimination.
mpq_class elimination() {
    constexpr size_t n = 6;
    mpq_class total;
    for (int matrix = 0; matrix < 100; matrix++) {
        Fractions a = fractions(n * n, 9);
        mpq_class determinant = 1;
        for (size_t k = 0; k < n && (determinant *= a[k * n + k]) != 0; k++)
            for (size_t i = k + 1; i < n; i++) {
                const mpq_class factor = a[i * n + k] / a[k * n + k];
                for (size_t j = k; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
            }
        total += determinant.get_num() % 1000;
    }
    return total;
}

struct Point {
    mpq_class x, y;
};

std::vector<Point> points(size_t count, long most) {
    const Fractions coordinates = fractions(2 * count, most);
    std::vector<Point> drawn;
    for (size_t i = 0; i < count; i++) drawn.push_back({coordinates[2 * i], coordinates[2 * i + 1]});
    return drawn;
}

int orientation(const Point &a, const Point &b, const Point &c) {
    return sgn((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
}

mpq_class convex_hull() {
    std::vector<Point> all = points(1500, 1000), hull;
    std::sort(all.begin(), all.end(), [](const Point &a, const Point &b) {
        return a.x != b.x ? a.x < b.x : a.y < b.y;
    });
    for (const Point &next : all) {
        while (hull.size() > 1 && orientation(hull[hull.size() - 2], hull.back(), next) <= 0) hull.pop_back();
        hull.push_back(next);
    }
    return hull[hull.size() / 2].x + hull.size();
}

// Coordinates that were doubles, as a geometry kernel gets them.
mpq_class in_circle() {
    std::vector<Point> all(500);
    for (Point &p : all) p = {draw(1, 1L << 52) * 0x1p-50, draw(1, 1L << 52) * 0x1p-50};
    long inside = 0;
    for (size_t i = 3; i < all.size(); i++) {
        const auto moved = [&](size_t j) { return Point{all[j].x - all[i].x, all[j].y - all[i].y}; };
        const Point a = moved(i - 1), b = moved(i - 2), c = moved(i - 3);
        inside += (a.x * a.x + a.y * a.y) * (b.x * c.y - c.x * b.y) +
                      (c.x * c.x + c.y * c.y) * (a.x * b.y - b.x * a.y) >
                  (b.x * b.x + b.y * b.y) * (a.x * c.y - c.x * a.y);
    }
    return inside;
}

mpq_class harmonic_sums() {
    mpq_class total;
    for (int last = 1; last <= 120; last++) {
        mpq_class sum;
        for (int k = 1; k <= last; k++) sum += mpq_class(1, k);
        total += sum;
    }
    return total;
}

mpq_class sorting() {
    Fractions all = fractions(4000, 1000000);
    std::sort(all.begin(), all.end());
    return all[all.size() / 3];
}

mpq_class counting() {
    std::map<mpq_class, int> counts;
    for (const mpq_class &x : fractions(5000, 30)) counts[abs(x)]++;
    return counts.size();
}

// Each step mixes a fraction with builtin integers.
mpq_class prices() {
    mpq_class total;
    for (mpq_class price : fractions(3000, 100)) {
        price = price * 107 / 100 + 2;
        if (price > 3) price -= 1;
        total += mpz_class(price * 100);
    }
    return total;
}

// Whole numbers and zeros, as the tableau of a solver mostly has.
mpq_class sparse_rows() {
    Fractions row(200), pivot(200);
    for (mpq_class &x : pivot) x = draw(0, 2) == 0 ? draw(-5, 5) : 0;
    for (int step = 0; step < 60; step++) {
        const mpq_class factor = draw(-3, 3);
        for (size_t j = 0; j < row.size(); j++) row[j] += factor * pivot[(j + step) % pivot.size()];
    }
    return std::accumulate(row.begin(), row.end(), mpq_class());
}

mpq_class bernoulli() {
    Fractions a;
    for (int m = 0; m <= 60; m++) {
        a.emplace_back(1, m + 1);
        for (int j = m; j > 0; j--) a[j - 1] = j * (a[j - 1] - a[j]);
    }
    return a[0];
}

mpq_class polynomial_product() {
    const Fractions a = fractions(60, 20), b = fractions(60, 20);
    Fractions product(a.size() + b.size());
    for (size_t i = 0; i < a.size(); i++)
        for (size_t j = 0; j < b.size(); j++) product[i + j] += a[i] * b[j];
    return product[a.size()];
}

mpq_class collatz() {
    long steps = 0;
    for (int start = 1; start < 400; start++)
        for (mpz_class n = start; n != 1; steps++) n = n % 2 == 0 ? mpz_class(n / 2) : mpz_class(3 * n + 1);
    return steps;
}

mpq_class integer_matrices() {
    constexpr size_t n = 24;
    Integers a(n * n), square(n * n);
    for (mpz_class &x : a) x = draw(-(1L << 40), 1L << 40);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            for (size_t k = 0; k < n; k++) square[i * n + j] += a[i * n + k] * a[k * n + j];
    return std::accumulate(square.begin(), square.end(), mpz_class());
}

mpq_class euclid() {
    mpz_class total;
    for (int pair = 0; pair < 200; pair++) {
        mpz_class a = draw(1, 1L << 60), b = draw(1, 1L << 60), u = 1, v = 0;
        while (b != 0) {
            const mpz_class q = a / b;
            a = a - q * b, u = u - q * v;
            swap(a, b), swap(u, v);
        }
        total += u;
    }
    return total;
}

mpq_class pascal() {
    Integers row = {1};
    while (row.size() < 150) {
        Integers next = {1};
        for (size_t k = 1; k < row.size(); k++) next.push_back(row[k - 1] + row[k]);
        next.push_back(1);
        row = std::move(next);
    }
    return row[row.size() / 2];
}

} // namespace

int main(int count, char **arguments) {
#define NAMED(program) {#program, program}
    const std::map<std::string, mpq_class (*)()> programs = {
        NAMED(elimination), NAMED(convex_hull), NAMED(in_circle), NAMED(harmonic_sums), NAMED(sorting),
        NAMED(counting), NAMED(prices), NAMED(sparse_rows), NAMED(bernoulli), NAMED(polynomial_product),
        NAMED(collatz), NAMED(euclid), NAMED(integer_matrices), NAMED(pascal),
    };
    if (count != 3 || programs.count(arguments[2]) == 0) {
        std::fprintf(stderr, "usage: %s SECONDS NAME, where NAME is one of:", arguments[0]);
        for (const auto &program : programs) std::fprintf(stderr, " %s", program.first.c_str());
        std::fputc('\n', stderr);
        return 2;
    }
    std::vector<double> seconds;
    mpq_class result;
    do {
        generator.seed(1);
        const auto start = std::chrono::steady_clock::now();
        result = programs.at(arguments[2])();
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    } while (std::accumulate(seconds.begin(), seconds.end(), 0.0) < std::atof(arguments[1]));
    const double best = *std::min_element(seconds.begin(), seconds.end());
    std::printf("%s\t%.0f\t%zx\n", arguments[2], 1e9 * best, std::hash<std::string>()(result.get_str()));
}
