# Source: ISO/IEC 9798-3, three-pass mutual authentication. See
# D. Basin, C. Cremers and S. Meier, "Provably Repairing the ISO/IEC 9798 Standard for Entity
# Authentication", Journal of Computer Security 21(6), 2013.
#
# Each side signs both nonces and the name of the other. Every standard goal holds. Since a
# checks that the last signature has the rb of the first message, b cannot be tricked into
# making that signature in a run of the other role.
#
# Left out: certificates, the optional text fields, and other mechanisms that use the same keys.
protocol: iso-9798-3-three-pass
description: Mutual authentication with signatures and two nonces
parties: { Init: b, Resp: a }
fresh: { a: { ra: nonce }, b: { rb: nonce } }
messages:
  - b -> a: rb
  - a -> b: (ra, rb, b, sign(ra, rb, b, sk(a)))
  - b -> a: (rb, ra, a, sign(rb, ra, a, sk(b)))
standard: true
