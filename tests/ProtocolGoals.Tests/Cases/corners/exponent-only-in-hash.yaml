# A may pick the exponent that it has seen in a hash, as its longer branch may.
protocol: exponent-only-in-hash
roles:
  Maker: {vars: {x: rndx, K: skey}, fresh: [x], trace: [send: hash(x), recv: 'enc(g^x, K)']}
  A: {vars: {z: rndx, x: rndx, K: skey}, trace: [recv: hash(z), send: 'enc(g^x, K)']}
  B: {vars: {z: rndx, x: rndx, K: skey, m: mesg}, trace: [recv: hash(z), send: 'enc(g^x, K)', recv: m]}
goals:
  weak: {if: 'Maker2(n, x = x, K = K) and Non(K) and A2(m, x = x)', then: false}
  strong: {if: 'Maker2(n, x = x, K = K) and Non(K) and A2(m, x = x) and B3(o) and Col(m, o)', then: false}
