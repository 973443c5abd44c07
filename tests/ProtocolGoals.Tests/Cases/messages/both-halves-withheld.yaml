protocol: both-halves
roles:
  A:
    vars: { k: akey, m: text }
    trace:
      - send: enc(m, k)
  B:
    vars: { k: akey, m: text }
    trace:
      - recv: enc(m, k)
goals:
  g:
    if: B1(n, k, m) and Non(k) and Non(inv(k))
    then: exists o. A1(o, k, m)
  unguessable:
    if: B1(n, k, m) and Pnon(k) and Non(inv(k))
    then: exists o. A1(o, k, m)
