        .define DRIVER _c128_pot_mou
        .include "../cbm/pot.inc"
