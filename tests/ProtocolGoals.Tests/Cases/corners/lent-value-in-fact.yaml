# A value that only Other lists does not start the fact of B any sooner.
protocol: lent-value-in-fact
roles:
  B: {vars: {x: nonce, s: text, w: skey, c: skey}, fresh: [s], facts: ['wrapped(w,c)'], trace: [recv: x, send: 'enc(s,w)', send: 'enc(x,c)']}
  Other: {vars: {x: nonce, c: skey}, knows: [c], trace: [recv: x, send: 'hash(x,c)']}
rules:
  r: {if: 'forall w: skey, c: skey. Fact(wrapped,w,c)', then: 'Non(w)'}
goals:
  role-added: {if: 'B2(n,s=s) and Lsn(m,s)', then: 'false'}
