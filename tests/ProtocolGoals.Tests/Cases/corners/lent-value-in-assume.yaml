# What a sibling lends does not make an assumption start earlier.
protocol: lent-value-in-assume
roles:
  B: {vars: {x: nonce, s: text, w: skey, c: skey}, fresh: [s], assume: ['Non(w) and Non(c)'], trace: [recv: x, send: 'enc(s,w)', send: 'enc(x,c)']}
  Other: {vars: {x: nonce, c: skey}, knows: [c], trace: [recv: x, send: 'hash(x,c)']}
goals:
  assume-added: {if: 'B2(n,s=s) and Lsn(m,s)', then: 'false'}
