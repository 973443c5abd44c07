# Source: W. Diffie and M. Hellman, "New Directions in Cryptography", IEEE Trans. Information
# Theory 22(6), 1976.
#
# An eavesdropper cannot work out the key. But nothing says whose power arrived, so a man in the
# middle agrees on one key with a and another with b, and reads all that passes.
#
# Left out: small subgroups and other weaknesses of real groups.
protocol: diffie-hellman
description: Plain Diffie-Hellman, with its man in the middle
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx, m: text }, b: { y: rndx } }
let: { k: hash(g^(x*y)) }
messages:
  - a -> b: (a, g^x)
  - b -> a: (b, g^y)
  - a -> b: enc(m, k)
goals:
  # Each side got the power that the other sent.
  secrecy-from-eavesdroppers:
    if: Init3(n, x = x, y = y, m = m) and Resp3(r, x = x, y = y) and Lsn(l, m)
    then: false
  initiator-secrecy:
    if: Init3(n, k = key) and Lsn(l, key)
    then: false
    expect: violated
  responder-secrecy:
    if: Resp3(n, k = key) and Lsn(l, key)
    then: false
    expect: violated
  # The message reaches b, so both believe that all is well.
  no-man-in-the-middle:
    if: Init3(n, a = a, b = b, m = m, k = ka) and Resp3(r, a = a, b = b, m = m, k = kb)
    then: ka = kb
    expect: violated
