package mosekj.convert.logic;

import java.util.List;
import java.util.Random;

/** Writes random nested models over four small integers, and random conversion options. */
final class RandomLogic {
  private static final List<String> SETTINGS =
      List.of(
          "acc:_all=0",
          "acc:_all=1",
          "acc:indle=0",
          "acc:indge=0",
          "acc:indeq=0",
          "acc:lineq=0",
          "acc:linle=0",
          "acc:linrange=0",
          "acc:quadle=0",
          "cvt:quadobj=0",
          "cvt:quadcon=0",
          "cvt:pre:all=0",
          "cvt:pre:ctx2ineq=0",
          "cvt:pre:ctx2count=0",
          "cvt:pre:eqbinary=0",
          "cvt:pre:eqresult=0",
          "cvt:pre:ineqresult=0",
          "cvt:pre:ineqrhs=0",
          "cvt:pre:unnest=0",
          "cvt:pre:unnest=5",
          "cvt:prod=0",
          "cvt:prod=1",
          "cvt:dvelim=0",
          "cvt:dvelim=1",
          "cvt:uenc:ratio=9",
          "cvt:uenc:negctx:max=0",
          "cvt:multoutcard=1",
          "tech:engine=highs");

  private final Random random;
  private List<String> leaves = List.of("a", "b", "c", "d");

  RandomLogic(long seed) {
    random = new Random(seed);
  }

  String settings() {
    return String.join(" ", SETTINGS.stream().filter(unused -> random.nextInt(8) == 0).toList());
  }

  String model() {
    StringBuilder text = new StringBuilder("int a in 0 1;");
    for (String name : List.of("b", "c", "d")) {
      int lower = random.nextInt(-2, 2);
      text.append(String.format("int %s in %d %d;", name, lower, lower + random.nextInt(1, 5)));
    }
    text.append("def e = ").append(number(2)).append(';');
    leaves = List.of("a", "b", "c", "d", "e");
    text.append(pick("min ", "max ")).append(number(3)).append(" + 0.3*a - 0.7*b + 1.1*c - 0.2*d;");
    text.append("logic ").append(condition(3)).append(';');
    return text
        + switch (random.nextInt(6)) {
          case 0 -> "row " + number(2) + pick(" <= ", " >= ", " == ") + number(1);
          case 1 -> "complement b " + number(1);
          case 2 -> pick("sos 1 b c d", "sos 2 c a b d");
          default -> "";
        };
  }

  private String number(int depth) {
    if (depth <= 0) {
      return random.nextInt(5) == 0
          ? pick("1", "2", "(-1)", "0.5")
          : leaves.get(random.nextInt(leaves.size()));
    }
    return fill(
        pick(
            "(N + N)",
            "(N - N)",
            "(2*N - L)",
            "(0.5*N)",
            "abs(N)",
            "min(N, N)",
            "max(N, N, L)",
            "less(N, N)",
            "if(C, N, N)",
            "if(C, 3, -1)",
            "count(C, C, C)",
            "numberof(N, L, L, N)",
            "piecewise(1, -1, -2, 0.5, 3, N)",
            "piecewise(-1, 0, 2, N)",
            "floor(N/2)",
            "ceil(0.4*N)",
            "round(0.3*N, 0)",
            "trunc(N/3, 1)",
            "int_divide(N, 2)",
            "mod(N, 3)",
            "mod(N, b + 3)",
            "(N*b)",
            "(a*N*c)",
            "(c - d)^2",
            "b^3",
            "(N/(c + 3))",
            "2^d",
            "(a + 1)^b",
            "if(b > 0, log(b), N)",
            "if(c != 0, d/c, N)",
            "sqrt(d + 2)",
            "sin(c^2 + 1)",
            "(d*exp(d/3))",
            "L"),
        depth);
  }

  private String condition(int depth) {
    if (depth <= 0) {
      return fill(
          pick("(L <= L)", "(L > L)", "(L == L)", "(L != L)", "(a == 1)", "(b == 1)", "(c != 0)"),
          0);
    }
    return fill(
        pick(
            "(N <= N)",
            "(N < N)",
            "(N == N)",
            "(N != N)",
            "(N >= N)",
            "(N > N)",
            "and(C, C)",
            "or(C, C)",
            "or(C, C)",
            "not(C)",
            "implies(C, C, 1)",
            "implies(C, C, C)",
            "iff(C, C)",
            "forall(C, C, C)",
            "exists(C, C, C)",
            "alldiff(N, L, L)",
            "not_alldiff(L, N, L)",
            "atleast(2, count(C, C, C))",
            "atmost(1, count(C, C))",
            "exactly(L, count(C, C))",
            "not_atleast(1, count(C, C))",
            "not_atmost(L, count(C, C))",
            "not_exactly(1, count(C, C, C))"),
        depth);
  }

  /** N stands for a number, C for a condition, and L for a leaf. */
  private String fill(String template, int depth) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < template.length(); k++) {
      int below = depth - 1 - random.nextInt(2);
      switch (template.charAt(k)) {
        case 'N' -> text.append(number(below));
        case 'C' -> text.append(condition(below));
        case 'L' -> text.append(number(0));
        default -> text.append(template.charAt(k));
      }
    }
    return text.toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
