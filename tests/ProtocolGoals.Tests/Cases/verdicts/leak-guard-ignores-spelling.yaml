# The adversary picks na, however the goal names the value that it reveals.
protocol: leakeq
let: { ks: hash(na, nb) }
parties: { Init: a, Resp: b }
fresh: { a: { na: text }, b: { nb: nonce } }
messages:
  - a -> b: enc(na, pk(b))
  - b -> a: nb
  - a -> b: enc("ok", ks)
goals:
  plain:
    if: Resp3(n, b = b, na = x) and Non(inv(pk(b)))
    then: exists m. Init1(m, na = x)
    expect: violated
  leak:
    if: Resp3(n, b = b, na = x) and Non(inv(pk(b))) and RevealedAfter(x, n)
    then: exists m. Init1(m, na = x)
    expect: violated
  leak-eq:
    if: "forall y: text. Resp3(n, b = b, na = x) and x = y and Non(inv(pk(b))) and RevealedAfter(y, n)"
    then: exists m. Init1(m, na = x)
    expect: violated
  leak-let:
    if: "forall x: text, y: nonce. Resp3(n, b = b, ks = hash(x, y)) and Non(inv(pk(b))) and RevealedAfter(x, n)"
    then: exists m. Init1(m, na = x)
    expect: violated
