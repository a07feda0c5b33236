package mosekj.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.option.Option;

/**
 * The names in later versions of AMPL's MOSEK driver, so that none of them stops a run. Where
 * another package honours one, the registry keeps that declaration and takes only synonyms from
 * here.
 */
public final class CompatibilityOptions {
  private static final String HELP =
      "Accepted so that scripts for AMPL's MOSEK driver run; it has no effect.";

  /** Options that take a number, one a line: the main name, then its synonyms. */
  private static final String NUMERIC =
      """
      alg:dualfeastol basistols
      alg:feastol basistolx
      bar:codfeastol intpntcotoldfeas
      bar:copfeastol intpntcotolpfeas
      bar:corelgaptol intpntcotolrelgap
      bar:dfeastol intpnttoldfeas
      bar:iterlim bariterlim
      bar:order intpntordermethod
      bar:pfeastol intpnttolpfeas
      bar:relgaptol intpnttolrelgap
      bar:solveform intpntsolveform
      cut:clique cliquecuts
      cut:cover covercuts cut:knapsackcover
      cut:gomory gomorycuts cut:gmi
      cut:implied impliedcuts cut:impliedbound
      cut:lipro liprocuts
      cut:mir mircuts cut:cmir
      cvt:bigM cvt:bigm cvt:mip:bigm
      cvt:compl cvt:complementarity
      cvt:compl:tol cvt:compl:eps compl:eps
      cvt:expr:nlassign expr:nlassign
      cvt:expr:nlreif expr:nlreif expr:nlreify
      cvt:mip:intprodbits intprodbits
      cvt:nlobj passnlobj
      cvt:pl:domain pl:domain pldomain
      cvt:pow2_as_qp pow2_as_qp pow2asqp
      cvt:pre:auxint auxint
      cvt:pre:boundlogarg boundlogarg
      cvt:pre:boundsbest boundsbest bestbounds
      cvt:pre:continuous_fixed_vars continuous_fixed_vars ctg_fixed
      cvt:pre:ctx2bndeq ctx2bndeq
      cvt:pre:ctx:* ctx:*
      cvt:pre:disj2ind disj2ind
      cvt:pre:feastol pre:feastol pre:eps pre:feastolabs pre:epsabs
      cvt:pre:feastolrel pre:feastolrel pre:epsrel
      cvt:pre:ineq2bndeq ineq2bndeq
      cvt:pre:ineq2related ineq2related ineq2rel
      cvt:pre:logistic cvt:logistic
      cvt:pre:signpow cvt:signpow
      cvt:pre:sort cvt:sort
      cvt:pre:vbnd vbnd
      cvt:uenc:negctx:max cvt:uenc:negctx
      lim:iter iterlim simmaxiterations
      lim:lowerobjcut lowerobjcut
      lim:miptime miptimelim
      lim:nodes nodelim nodelimit
      lim:sol sollim
      lim:time time_limit
      lim:upperobjcut upperobjcut
      lp:degen simdegen
      lp:dualselection dualselection
      lp:hotstart simhotstart
      lp:primalselection primalselection
      lp:solveform simsolveform
      mip:basis fixmodel mip:fix
      mip:basis:iterlimit
      mip:basis:timelimit
      mip:branchdir branchdir
      mip:cuts cuts mip:cutselection
      mip:djcbigm djcmaxbigm
      mip:inttol intfeastol mip:intfeastol
      mip:nodemethod nodemethod mip:nodeoptimizer
      mip:nodeselect nodeselect mip:nodeselection
      mip:probing probing
      mip:restarts maxrestarts
      mip:rinsmaxnodes rinsmaxnodes
      mip:rootcutrounds rootcutrounds
      mip:rootmethod rootmethod mip:rootoptimizer
      obj:multi:options multiobjoptions
      obj:multi:stats multiobjstats
      pre:lindep lindep
      pre:mipfolding mip:symmetry symmetry
      tech:lpseed lpseed
      tech:seed tech:mipseed mipseed""";

  private CompatibilityOptions() {}

  public static List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>();
    for (String line : NUMERIC.split("\n", -1)) {
      String[] names = line.split(" ", -1);
      options.add(
          Option.real(names[0], 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
              .alsoNamed(Arrays.copyOfRange(names, 1, names.length))
              .describedAs(HELP)
              .withoutEffect());
    }
    return options;
  }
}
