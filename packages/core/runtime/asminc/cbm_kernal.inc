; The entry points of the C64's KERNAL.

; The jump table
CINT             := $FF81   ; set up the screen editor
IOINIT           := $FF84   ; set up the I/O chips
RAMTAS           := $FF87   ; clear the low pages and find the top of RAM
RESTOR           := $FF8A   ; restore the RAM vectors
VECTOR           := $FF8D   ; read or set the RAM vectors
SETMSG           := $FF90   ; choose which messages are printed
SECOND           := $FF93   ; secondary address after LISTEN
TKSA             := $FF96   ; secondary address after TALK
MEMTOP           := $FF99   ; read or set the top of memory
MEMBOT           := $FF9C   ; read or set the bottom of memory
SCNKEY           := $FF9F   ; scan the keyboard
SETTMO           := $FFA2   ; set the IEEE time-out
ACPTR            := $FFA5   ; read a byte from the serial bus
CIOUT            := $FFA8   ; write a byte to the serial bus
UNTLK            := $FFAB
UNLSN            := $FFAE
LISTEN           := $FFB1
TALK             := $FFB4
READST           := $FFB7   ; A = the I/O status
SETLFS           := $FFBA   ; A = file, X = device, Y = secondary address
SETNAM           := $FFBD   ; A = length, X and Y = address
OPEN             := $FFC0
CLOSE            := $FFC3   ; A = file
CHKIN            := $FFC6   ; read from file X
CHKOUT           := $FFC9   ; write to file X
CLRCHN           := $FFCC   ; back to the keyboard and the screen
CHRIN            := $FFCF   ; read a byte into A
CHROUT           := $FFD2   ; write the byte in A
LOAD             := $FFD5
SAVE             := $FFD8
SETTIM           := $FFDB
RDTIM            := $FFDE
STOP             := $FFE1   ; Z is set if the STOP key is down
GETIN            := $FFE4   ; A = the next key, or 0
CLALL            := $FFE7   ; forget all files
UDTIM            := $FFEA   ; count one jiffy
SCREEN           := $FFED   ; X = columns, Y = rows
PLOT             := $FFF0   ; read (C set) or set the cursor: X = row, Y = column
IOBASE           := $FFF3

; Other names for four of those
CKOUT            := $FFC9
CLRCH            := $FFCC
BASIN            := $FFCF
BSOUT            := $FFD2

; Routines outside the table that programs often call
CLRSCR           := $E544   ; clear the screen
KBDREAD          := $E5B4   ; take a key from the buffer
UPDCRAMPTR       := $EA24   ; point CRAM_PTR at the line of SCREEN_PTR
NMIEXIT          := $FEBC   ; pull Y, X and A, then RTI
