package mosekj.convert;

/** How closely a task, or a transformed model, stands for the model. From best to worst. */
public enum Exactness {
  /** Both have the same optimum, or both have none. */
  EXACT,
  /** It admits more points. Its optimum is the model's if the model admits that point too. */
  RELAXATION,
  /** It lacks the points beyond cvt:bigM, which the user has declared to be of no interest. */
  RESTRICTION,
  /** It has nonconvex terms, which a task can only enclose in linear pieces. */
  APPROXIMATION;

  public Exactness worseOf(Exactness other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
