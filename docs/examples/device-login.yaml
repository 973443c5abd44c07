# Source: ISO/IEC 9798-3, two-pass unilateral authentication, as devices use it to log in.
#
# The device signs the server's challenge together with the server's name, so the server gets
# the whole of Lowe's hierarchy. Authentication goes one way only: the device learns nothing
# about who challenged it.
#
# Left out: enrolment, and the session that follows. Nothing here protects later messages.
protocol: device-login
description: A signed challenge that names the server
parties: { Server: s, Device: d }
fresh: { s: { challenge: nonce } }
messages:
  - s -> d: (s, challenge)
  - d -> s: (d, sign("login", s, challenge, sk(d)))
standard: true
expect:
  Device.aliveness.Server: violated
  Device.weak-agreement.Server: violated
  Device.agreement.Server: violated
  Device.injective-agreement.Server: violated
  Device.ordering.Server: violated
