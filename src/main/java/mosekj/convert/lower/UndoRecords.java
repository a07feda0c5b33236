package mosekj.convert.lower;

import java.util.List;
import java.util.Map;
import mosekj.convert.emit.LinearRowForms;
import mosekj.convert.transform.Definitions;

/**
 * Where a task's values for the user's items are not simply the user's values.
 *
 * @param repairs the variables to put back onto their definitions
 * @param slopes for each row that a set rule replaced, the node that divides its dual
 * @param shares the parts of the rows that were split or negated
 */
record UndoRecords(
    List<Definitions.Repair> repairs,
    Map<Integer, Integer> slopes,
    List<LinearRowForms.Share> shares) {}
