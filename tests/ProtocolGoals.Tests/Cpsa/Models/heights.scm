;; The client trusts the server's key only from its third event, and the courier's token only from its second.
(defprotocol late-trust basic
  (defrole client
    (vars (s name) (n text))
    (trace (send n) (recv (enc n (privk "sig" s))) (send "thanks"))
    (uniq-orig n)
    (non-orig (2 (privk "sig" s))))
  (defrole server
    (vars (s name) (n text))
    (trace (recv n) (send (enc n (privk "sig" s)))))
  (defrole courier
    (vars (t data))
    (trace (recv t) (send "delivered"))
    (pen-non-orig (1 t)))
  (defrole issuer
    (vars (t data))
    (trace (send t))))

(defskeleton late-trust (vars) (defstrand client 2))
(defskeleton late-trust (vars) (defstrand client 3))
(defskeleton late-trust (vars) (defstrand courier 1))
(defskeleton late-trust (vars) (defstrandmax courier))
