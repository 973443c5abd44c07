# A static key leaks in forward secrecy, whatever another goal says of it.
protocol: fs-borrowed-ugen
parties: { A: a, B: b }
vars: { s: rndx }
knows: { b: [s], a: [g^s] }
fresh: { a: { x: rndx, m: text } }
messages:
  - a -> b: sign(g^x, b, sk(a)), enc(m, hash(g^(x*s)))
goals:
  own:
    if: A1(n, s = s, m = m) and Lsn(l, m) and Non(s) and Ugen(s)
    then: false
expect: { A.forward-secrecy.m: violated }
