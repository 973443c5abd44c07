# Source: ISO/IEC 9798-2, two-pass unilateral authentication, without the optional name. See
# D. Basin, C. Cremers and S. Meier, "Provably Repairing the ISO/IEC 9798 Standard for Entity
# Authentication", Journal of Computer Security 21(6), 2013.
#
# The key is the same in both directions, and the answer does not say which way it travels. The
# adversary hands b's challenge back to b in a second run, and b answers it for a. The standard
# allows the name to be dropped only where such a reflection cannot happen.
#
# Left out: the optional text fields. The name in clear only tells a which key to use.
protocol: iso-9798-2-reflection
description: A shared-key challenge that its sender can be made to answer
parties: { Claimant: a, Verifier: b }
fresh: { b: { rb: nonce } }
messages:
  - b -> a: (b, rb)
  - a -> b: enc(rb, bltk(a, b))
goals:
  aliveness:
    if: Verifier2(n, a = a, b = b) and Non(bltk(a, b))
    then: (exists m. Claimant2(m, a = a)) or (exists m. Verifier2(m, b = a))
    expect: violated
  one-of-the-two-answered:
    if: Verifier2(n, a = a, b = b, rb = rb) and Non(bltk(a, b))
    then: >
      (exists m. Claimant2(m, a = a, b = b, rb = rb))
      or (exists m. Claimant2(m, a = b, b = a, rb = rb))
