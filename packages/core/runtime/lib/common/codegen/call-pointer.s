; Calls the function that ptr1 points to. The registers reach it unchanged.

        .importzp ptr1
        .export hot65_call_pointer

hot65_call_pointer:
        jmp (ptr1)
