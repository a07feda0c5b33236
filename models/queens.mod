# Queens on a chessboard, none attacking another. The objective picks among the placements.
param n;

var Row {1..n} integer >= 1, <= n;

minimize Moment: sum {c in 1..n} c * c * Row[c];
subject to Rows: alldiff {c in 1..n} Row[c];
subject to Rising: alldiff {c in 1..n} (Row[c] + c);
subject to Falling: alldiff {c in 1..n} (Row[c] - c);

data;
param n := 8;
