; Macros for code that changes itself, with the names and effects that cc65's manual gives. `SMC name, { instruction }`
; marks an instruction, and the others reach its bytes by that name. A register is a, x or y, and by default a.

; What stands in for the parts that will be written.
.define SMC_AbsAdr $FADE
.define SMC_ZpAdr $00
.define SMC_Opcode nop
.define SMC_Value $42

.macro SMC name, instruction
.ident(.concat(.string(name), "_SMC")):
        instruction
.endmacro

; Does `operation` on a byte of a marked instruction. Scopes may come before its name.
.macro smc_at operation, offset, name
        operation .left(.tcount({name}) - 1, {name}) .ident(.concat(.string(.right(1, {name})), "_SMC")) + offset
.endmacro

; Does that one of three operations which is the register's.
.macro smc_by register, with_a, with_x, with_y, operand
        .if .blank({register}) .or .xmatch({register}, a)
        with_a operand
        .elseif .xmatch({register}, x)
        with_x operand
        .elseif .xmatch({register}, y)
        with_y operand
        .else
        .error "the register must be a, x or y"
        .endif
.endmacro

.macro smc_load offset, name, register
        smc_by {register}, {smc_at lda,}, {smc_at ldx,}, {smc_at ldy,}, {offset, name}
.endmacro

.macro smc_store offset, name, register
        smc_by {register}, {smc_at sta,}, {smc_at stx,}, {smc_at sty,}, {offset, name}
.endmacro

.macro smc_transfer offset, name, operand, register
        smc_by {register}, lda, ldx, ldy, {operand}
        smc_store offset, {name}, {register}
.endmacro

.macro SMC_Export alias, name
        .export .ident(.concat(.string(alias), "_SMC"))
        smc_at {.ident(.concat(.string(alias), "_SMC")) :=}, 0, {name}
.endmacro

.macro SMC_Import alias
        .import .ident(.concat(.string(alias), "_SMC"))
.endmacro

.macro SMC_TransferOpcode name, opcode, register
        smc_transfer 0, {name}, {#opcode}, {register}
.endmacro

.macro SMC_ChangeBranch name, destination, register
        .local next
        smc_at {next =}, 2, {name}
        .assert destination - next >= -128 .and destination - next <= 127, error, "the branch cannot reach that far"
        smc_transfer 1, {name}, {#<(destination - next)}, {register}
.endmacro

; The address is immediate, or else the place where it is kept.
.macro smc_take_byte half, address, register
        .if .not .match(.left(1, {address}), #)
        smc_by {register}, lda, ldx, ldy, {address + half}
        .else
        smc_by {register}, lda, ldx, ldy, {#<((.right(.tcount({address}) - 1, {address})) >> (8 * half))}
        .endif
.endmacro

.macro SMC_TransferAddressSingle name, address, register
        .repeat 2, half
        smc_take_byte half, {address}, {register}
        smc_store 1 + half, {name}, {register}
        .endrepeat
.endmacro

.macro SMC_TransferAddress name, address
        smc_take_byte 0, {address}, a
        smc_store 1, {name}, a
        smc_take_byte 1, {address}, x
        smc_store 2, {name}, x
.endmacro

.macro SMC_StoreAddress name
        smc_store 1, {name}, a
        smc_store 2, {name}, x
.endmacro

.macro SMC_LoadOpcode name, register
        smc_load 0, {name}, {register}
.endmacro

.macro SMC_StoreOpcode name, register
        smc_store 0, {name}, {register}
.endmacro

.macro SMC_LoadValue name, register
        smc_load 1, {name}, {register}
.endmacro

.macro SMC_StoreValue name, register
        smc_store 1, {name}, {register}
.endmacro

.macro SMC_LoadLowByte name, register
        smc_load 1, {name}, {register}
.endmacro

.macro SMC_StoreLowByte name, register
        smc_store 1, {name}, {register}
.endmacro

.macro SMC_LoadHighByte name, register
        smc_load 2, {name}, {register}
.endmacro

.macro SMC_StoreHighByte name, register
        smc_store 2, {name}, {register}
.endmacro

.macro SMC_TransferValue name, operand, register
        smc_transfer 1, {name}, {operand}, {register}
.endmacro

.macro SMC_OperateOnValue operation, name
        smc_at operation, 1, {name}
.endmacro

.macro SMC_TransferLowByte name, operand, register
        smc_transfer 1, {name}, {operand}, {register}
.endmacro

.macro SMC_OperateOnLowByte operation, name
        smc_at operation, 1, {name}
.endmacro

.macro SMC_TransferHighByte name, operand, register
        smc_transfer 2, {name}, {operand}, {register}
.endmacro

.macro SMC_OperateOnHighByte operation, name
        smc_at operation, 2, {name}
.endmacro
