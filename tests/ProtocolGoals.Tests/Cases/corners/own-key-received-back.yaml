# The key that R picks may be its own fresh one, which it has just been sent.
protocol: own-key-received-back
roles:
  R: {vars: {k: skey, k2: skey, K: skey}, fresh: [k], trace: [send: 'enc("a", k, K)', recv: 'enc("b", k, K)', send: k2]}
  S: {vars: {k: skey, K: skey}, trace: [recv: 'enc("a", k, K)', send: 'enc("b", k, K)']}
goals:
  as-key: {if: 'R3(n, k = k, K = K) and Non(K) and Lsn(l, k)', then: false}
