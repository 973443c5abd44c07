# Source: ISO/IEC 9798-2, three-pass mutual authentication. See
# D. Basin, C. Cremers and S. Meier, "Provably Repairing the ISO/IEC 9798 Standard for Entity
# Authentication", Journal of Computer Security 21(6), 2013.
#
# Each side answers the other's nonce, and the name in the second message gives it a direction.
# Every standard goal holds. Take the name out, and reflection breaks it.
#
# Left out: the optional text fields, and other mechanisms that use the same key.
protocol: iso-9798-2-three-pass
description: Mutual authentication with a shared key and two nonces
parties: { Init: b, Resp: a }
fresh: { a: { ra: nonce }, b: { rb: nonce } }
messages:
  - b -> a: rb
  - a -> b: enc(ra, rb, b, bltk(a, b))
  - b -> a: enc(rb, ra, bltk(a, b))
standard: true
