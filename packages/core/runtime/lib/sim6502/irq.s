; sim65 raises no interrupts, so there is no vector to take.

        .export initirq, doneirq

initirq:
doneirq:
        rts
