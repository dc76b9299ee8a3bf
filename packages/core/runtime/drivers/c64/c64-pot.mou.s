        .define DRIVER _c64_pot_mou
        .include "../cbm/pot.inc"
