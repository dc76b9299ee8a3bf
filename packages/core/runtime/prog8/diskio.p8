; Files and directories, through the KERNAL.
%import textio
%import strings

diskio {
    const ubyte READ_IO_CHANNEL = 12
    const ubyte WRITE_IO_CHANNEL = 13
    const ubyte COMMAND_CHANNEL = 15
    const ubyte STATUS_EOF = $40

    ubyte drivenumber = 8
    bool iteration_in_progress
    bool write_iteration_in_progress
    bool at_end
    ^^ubyte list_pattern
    uword list_blocks
    str list_filename = "\x00" * 50
    str list_filetype = "???"
    ; 0 for all, 1 for directories, 2 for the rest.
    ubyte list_kind
    ubyte[80] buffer

    sub describe(ubyte channel, ubyte secondary, str name) {
        cbm.SETLFS(channel, drivenumber, secondary)
        cbm.SETNAM(strings.length(name), name)
    }

    sub open(ubyte channel, ubyte secondary, str name) -> bool {
        describe(channel, secondary, name)
        bool failed
        failed, void = cbm.OPEN()
        if failed
            close(channel)
        return not failed
    }

    sub open_input(ubyte channel, ubyte secondary, str name) -> bool {
        if not open(channel, secondary, name)
            return false
        if not cbm.CHKIN(channel)
            return true
        close(channel)
        return false
    }

    sub close(ubyte channel) {
        cbm.CLRCHN()
        cbm.CLOSE(channel)
    }

    sub reset_read_channel() {
        void cbm.CHKIN(READ_IO_CHANNEL)
    }

    sub reset_write_channel() {
        cbm.CHKOUT(WRITE_IO_CHANNEL)
    }

    sub send_command(str commandptr) {
        if open(COMMAND_CHANNEL, 15, commandptr)
            close(COMMAND_CHANNEL)
    }

    sub status() -> str {
        if not open_input(COMMAND_CHANNEL, 15, "")
            return "io error"
        ubyte at
        do {
            buffer[at] = cbm.CHRIN()
            if buffer[at] == 13
                break
            at++
        } until cbm.READST() != 0 or at == len(buffer) - 1
        buffer[at] = 0
        close(COMMAND_CHANNEL)
        return buffer
    }

    sub status_code() -> ubyte {
        ^^ubyte message = status()
        return if strings.isdigit(message^^) then conv.str2ubyte(message) else 255
    }

    sub joined(str first, str second) -> str {
        void strings.ncopy(first, buffer, len(buffer) - 1)
        void strings.nappend(buffer, second, len(buffer) - 1)
        return buffer
    }

    sub delete(str filenameptr) {
        send_command(joined("s:", filenameptr))
    }

    sub rename(str oldfileptr, str newfileptr) {
        send_command(joined(joined(joined("r:", newfileptr), "="), oldfileptr))
    }

    sub open_directory() -> bool {
        f_close()
        if not open_input(READ_IO_CHANNEL, 0, "$")
            return false
        void cbm.CHRIN()        ; the load address
        void cbm.CHRIN()
        iteration_in_progress = true
        if cbm.READST() != 0
            f_close()
        cbm.CLRCHN()
        return iteration_in_progress
    }

    ; Reads a line of the directory into list_blocks and buffer, and its name and type if it has them.
    sub read_entry() -> bool {
        reset_read_channel()
        ubyte link = cbm.CHRIN() | cbm.CHRIN()
        bool found = link != 0 and cbm.READST() == 0
        if found {
            list_blocks = cbm.CHRIN()
            setmsb(list_blocks, cbm.CHRIN())
            ubyte at
            do {
                ubyte character = cbm.CHRIN()
                buffer[at] = character
                if at < len(buffer) - 1
                    at++
            } until character == 0 or cbm.READST() != 0
            buffer[at] = 0
            ubyte first, last
            first, void = strings.find(buffer, '"')
            last, void = strings.rfind(buffer, '"')
            list_filename[0] = 0
            list_filetype[0] = 0
            if first != last {
                strings.slice(buffer, first + 1, min(last - first - 1, len(list_filename)), list_filename)
                strings.left(strings.ltrimmed(&buffer + last + 1), 3, list_filetype)
            }
        }
        cbm.CLRCHN()
        return found
    }

    sub is_wanted() -> bool {
        return list_kind == 0 or (list_filetype == "dir") == (list_kind == 1)
    }

    sub show_directory(ubyte kind) -> bool {
        if not open_directory()
            return false
        list_kind = kind
        bool is_header = true
        while read_entry() and not cbm.STOP2() {
            if is_header or list_filename[0] == 0 or is_wanted() {
                txt.print_uw(list_blocks)
                txt.spc()
                txt.print(buffer)
                txt.nl()
            }
            is_header = false
        }
        f_close()
        return true
    }

    sub directory() -> bool {
        return show_directory(0)
    }

    sub directory_dirs() -> bool {
        return show_directory(1)
    }

    sub directory_files() -> bool {
        return show_directory(2)
    }

    sub diskname() -> str {
        bool found = lf_start_list(0)
        f_close()
        strings.rtrim(list_filename)
        cbm.CLEARST()
        return if found then &list_filename else 0
    }

    sub start_list(str pattern, ubyte kind) -> bool {
        list_pattern = pattern
        list_kind = kind
        return open_directory() and read_entry()
    }

    sub lf_start_list(str pattern_ptr) -> bool {
        return start_list(pattern_ptr, 0)
    }

    sub lf_start_list_dirs(str pattern_ptr) -> bool {
        return start_list(pattern_ptr, 1)
    }

    sub lf_start_list_files(str pattern_ptr) -> bool {
        return start_list(pattern_ptr, 2)
    }

    sub lf_next_entry() -> bool {
        while iteration_in_progress and read_entry() and list_filename[0] != 0 {
            if is_wanted() and (list_pattern == 0 or strings.pattern_match(list_filename, list_pattern))
                return true
        }
        f_close()
        return false
    }

    alias lf_end_list = f_close

    ; Each name ends in a zero, and another follows the last. cx16.r0 is left pointing to that.
    sub list_filenames(str pattern_ptr, uword filenames_buffer, uword filenames_buf_size) -> ubyte {
        ubyte count
        uword end = filenames_buffer + filenames_buf_size
        if lf_start_list_files(pattern_ptr) {
            while count < 255 and lf_next_entry() and end - filenames_buffer > strings.length(list_filename) + 1 {
                filenames_buffer += strings.copy(list_filename, filenames_buffer) + 1
                count++
            }
        }
        f_close()
        @(filenames_buffer) = 0
        cx16.r0 = filenames_buffer
        return count
    }

    ; Only reading tells whether a file is there, and closing the command channel would close the file too.
    sub exists(str filename) -> bool {
        f_close()
        if not open_input(READ_IO_CHANNEL, READ_IO_CHANNEL, filename)
            return false
        void cbm.CHRIN()
        bool found = cbm.READST() & ~STATUS_EOF == 0
        close(READ_IO_CHANNEL)
        return found
    }

    ; The drive must not be left talking: when a C128 calls a 1541 again then, the first byte comes garbled.
    sub f_open(str filenameptr) -> bool {
        iteration_in_progress = exists(filenameptr) and open_input(READ_IO_CHANNEL, READ_IO_CHANNEL, filenameptr)
        cbm.CLRCHN()
        at_end = false
        return iteration_in_progress
    }

    sub f_read(uword bufferpointer, uword num_bytes) -> uword {
        uword count
        if not iteration_in_progress
            return 0
        reset_read_channel()
        while count != num_bytes and not at_end {
            bufferpointer[count] = cbm.CHRIN()
            count++
            at_end = cbm.READST() != 0
        }
        cbm.CLRCHN()
        return count
    }

    sub f_read_all(uword bufferpointer) -> uword {
        return f_read(bufferpointer, $ffff)
    }

    ; Gives the line's length, and the status.
    sub f_readline(^^ubyte bufptr @AY) -> ubyte @Y, ubyte @A {
        ubyte count
        while count < 255 and f_read(bufptr + count, 1) == 1 and bufptr[count] not in [10, 13]
            count++
        bufptr[count] = 0
        return count, if at_end then STATUS_EOF else 0
    }

    sub f_close() {
        if iteration_in_progress
            close(READ_IO_CHANNEL)
        iteration_in_progress = false
    }

    sub f_open_w(str filenameptr) -> bool {
        f_close_w()
        write_iteration_in_progress = open(WRITE_IO_CHANNEL, WRITE_IO_CHANNEL, joined(filenameptr, ",s,w"))
        return write_iteration_in_progress
    }

    sub f_write(uword bufferpointer, uword num_bytes) -> bool {
        reset_write_channel()
        repeat num_bytes {
            cbm.CHROUT(@(bufferpointer))
            bufferpointer++
        }
        bool written = cbm.READST() == 0
        cbm.CLRCHN()
        return written
    }

    sub f_close_w() {
        if write_iteration_in_progress
            close(WRITE_IO_CHANNEL)
        write_iteration_in_progress = false
    }

    sub save(str filenameptr, uword start_address, uword savesize) -> bool {
        f_close_w()
        write_iteration_in_progress = open(WRITE_IO_CHANNEL, 1, filenameptr)
        uword header = start_address
        bool written = write_iteration_in_progress and f_write(&header, 2) and f_write(start_address, savesize)
        f_close_w()
        return written
    }

    ; Gives the address after the last byte, or 0.
    sub load(str filenameptr, uword address_override) -> uword {
        describe(1, address_override == 0 as ubyte, filenameptr)
        bool failed
        uword end
        failed, void, end = cbm.LOAD(0, address_override)
        return if failed then 0 else end
    }

    alias loadlib = load

    sub load_raw(str filenameptr, uword start_address) -> uword {
        if not f_open(filenameptr)
            return 0
        start_address += f_read_all(start_address)
        f_close()
        return start_address
    }

    sub get_loadaddress(str filename) -> uword {
        uword address
        if f_open(filename)
            void f_read(&address, 2)
        f_close()
        return address
    }
}
