# SEND + MORE = MONEY, each letter a different digit. The objective only displays the sum.
set LETTER;

var D {LETTER} integer >= 0, <= 9;

minimize Money: 10000 * D['M'] + 1000 * D['O'] + 100 * D['N'] + 10 * D['E'] + D['Y'];
subject to Addition:
  1000 * (D['S'] + D['M']) + 100 * (D['E'] + D['O']) + 10 * (D['N'] + D['R']) + D['D'] + D['E']
  = 10000 * D['M'] + 1000 * D['O'] + 100 * D['N'] + 10 * D['E'] + D['Y'];
subject to Different: alldiff {c in LETTER} D[c];
subject to Leading: D['S'] != 0 and D['M'] != 0;

data;
set LETTER := S E N D M O R Y;
