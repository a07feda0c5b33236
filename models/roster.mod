# A duty roster: one person a day, nobody on two days running, and a fair share for everyone.
param days;
param people;
param dislike {1..days, 1..people};
param fewest;
param most;

var Duty {1..days} integer >= 1, <= people;

minimize Grumbling: sum {d in 1..days, p in 1..people} (if Duty[d] = p then dislike[d,p]);
subject to Rest {d in 1..days-1}: Duty[d] != Duty[d+1];
subject to Enough {p in 1..people}: atleast fewest {d in 1..days} (Duty[d] = p);
subject to NotTooMany {p in 1..people}: atmost most {d in 1..days} (Duty[d] = p);
subject to Weekend: Duty[days] = 1 ==> Duty[1] = 2;

data;
param days := 7;
param people := 3;
param dislike:
     1  2  3 :=
  1  1  6  4
  2  2  5  7
  3  1  8  3
  4  3  7  2
  5  2  9  4
  6  4  6  1
  7  1  7  8;
param fewest := 2;
param most := 3;
