# B takes no exponent out of a power, though a sibling lists one of that name.
protocol: lent-exponent
roles:
  Mk: {vars: {x: rndx}, fresh: [x], trace: [send: 'g^x']}
  B: {vars: {c: nonce, y: expt, s: rndx}, trace: [recv: c, recv: 'g^y', send: 'hash(s)']}
  Other: {vars: {c: nonce, s: rndx}, knows: [s], trace: [recv: c, send: 'g^s']}
goals:
  own2-added: {if: 'Mk1(n,x=x) and Lsn(m,hash(x))', then: 'false'}
