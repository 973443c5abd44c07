# Source: our own, to show protocols that share keys.
#
# signed-receipt with a tag that says what the signature is for. It is safe beside any protocol
# whose signatures start with another tag, such as signed-login-tagged.
#
# Left out: certificates. Everyone knows the right public key for each name.
protocol: signed-receipt-tagged
description: A receipt that is safe to join with signed-login-tagged
parties: { Sender: b, User: a }
fresh: { b: { id: nonce, letter: text } }
messages:
  - b -> a: enc(id, letter, b, pk(a))
  - a -> b: sign("receipt", id, b, sk(a))
goals:
  delivery:
    if: Sender2(n, a = a, b = b, id = id, letter = letter) and Non(sk(a)) and Non(inv(pk(a)))
    then: exists m. User2(m, a = a, b = b, id = id, letter = letter)
