# The goal speaks of a transition, which a load is only while its store follows at once.
protocol: atomic-by-transition
operators: { unused: tuple 1, spent: tuple 1 }
roles:
  Issue:
    vars: { code: nonce, old: mesg, record: locn }
    fresh: [code]
    trace: [ {load: old at record}, {store: unused(code) at record}, {send: code} ]
  Redeem:
    vars: { code: nonce, record: locn, t: nonce }
    fresh: [t]
    gen-st: [unused(code)]
    trace: [ {recv: code}, {load: unused(code) at record}, {store: spent(code) at record}, {send: t} ]
goals:
  once:
    if: Redeem2(n, code = code) and Redeem2(m, code = code) and Trans(n) and Trans(m)
    then: Col(n, m)
  once-by-height:
    if: Redeem3(n, code = code) and Redeem3(m, code = code)
    then: Col(n, m)
