# The portfolio with the greatest Sharpe ratio: excess return per unit of risk. Returns are in percent.
set ASSET;
param mean {ASSET};
param covariance {ASSET, ASSET};
param riskless;
param most;

var Hold {ASSET} >= 0, <= most;

maximize Sharpe: (sum {a in ASSET} mean[a] * Hold[a] - riskless)
  / sqrt(sum {a in ASSET, b in ASSET} covariance[a,b] * Hold[a] * Hold[b]);
subject to Budget: sum {a in ASSET} Hold[a] = 1;

data;
set ASSET := bonds utilities banks mining software;
param mean := bonds 3  utilities 5.5  banks 7  mining 8.5  software 11;
param covariance:
                 bonds  utilities      banks     mining   software :=
      bonds         16          6          2         -4         -3
  utilities          6         81         30         18         21
      banks          2         30        196         55         70
     mining         -4         18         55        324         64
   software         -3         21         70         64        484;
param riskless := 1.5;
param most := 0.4;
