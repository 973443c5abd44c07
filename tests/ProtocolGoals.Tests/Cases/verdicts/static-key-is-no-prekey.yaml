# Alice's own static key leaks. It is not the prekey that she was sent, so m stays secret.
protocol: static-key
roles:
  Publish:
    vars: { b: name, spk: rndx }
    fresh: [spk]
    trace:
      - send: sign(g^spk, sk(b))
  Alice:
    vars: { b: name, spk: expt, own: rndx, ek: rndx, m: text }
    fresh: [ek, m]
    trace:
      - recv: sign(g^spk, sk(b))
      - send: g^own, g^ek, enc(m, hash(g^(ek*spk), g^(own*spk)))
goals:
  own-key-leaks:
    if: Alice2(n, b = b, own = own, m = m) and Lsn(l, m) and Non(sk(b)) and RevealedAfter(own, n)
    then: false
