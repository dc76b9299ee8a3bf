; int isdigit(int c);  int isxdigit(int c);

        .import __in_class
        .export _isxdigit, _isdigit

_isxdigit:
        cmp     #'a'
        bcc     @upper
        cmp     #'f'+1
        bcc     done
@upper: cmp     #'A'
        bcc     _isdigit
        cmp     #'F'+1
        bcc     done
_isdigit:
        eor     #'0'
        cmp     #10
done:   jmp     __in_class
