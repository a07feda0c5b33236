package mosekj.convert.logic;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class AllDifferentShapeTest {
  @Test
  void smallDomainsAreEncoded() {
    assertTask(
        "int i j l in 2 4; logic alldiff(i, j, l)",
        """
        k1 in [0, 1]
        k2 in [0, 1]
        k3 in [0, 1]
        k4 in [0, 1]
        k5 in [0, 1]
        k6 in [0, 1]
        k7 in [0, 1]
        k8 in [0, 1]
        k9 in [0, 1]
        k1 + k2 + k3 = 1
        -i + k2 + 2*k3 = -2
        k4 + k5 + k6 = 1
        -j + k5 + 2*k6 = -2
        k7 + k8 + k9 = 1
        -l + k8 + 2*k9 = -2
        k1 + k4 + k7 <= 1
        k2 + k5 + k8 <= 1
        k3 + k6 + k9 <= 1
        """);
  }

  @Test
  void wideDomainsDifferInPairs() {
    assertTask(
        "int i j in 0 100000; logic alldiff(2*i, 3*j)",
        """
        (2*i - 3*j <= -1) or (-2*i + 3*j <= -1)
        """);
  }
}
