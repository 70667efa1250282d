# What the three Vivado scripts share: the user's settings and the design's files.
# Keeps to Tcl 8.5, which is what most Vivado releases embed.

namespace eval xterminal {
    variable root [file dirname [file dirname [file dirname [file normalize [info script]]]]]
    variable part xc7a100tcsg324-1
    variable usual_top xterm
}

# A setting is the Tcl variable of that name (`set MODE 800x600@60` in the console), else the
# environment's, which is how make passes it.
proc xterminal::setting {name {default ""}} {
    foreach place [list ::$name ::env($name)] {
        if {[info exists $place] && [set $place] ne ""} {
            return [set $place]
        }
    }
    return $default
}

proc xterminal::choice {name choices {default ""}} {
    set value [setting $name $default]
    if {$value ne "" && $value ni $choices} {
        error "$name is \"$value\"; choose one of: $choices"
    }
    return $value
}

proc xterminal::top {} {
    variable usual_top
    return [choice TOP {xterm VGASim xterm_serial} $usual_top]
}

# The names in the RTL's own table.
proc xterminal::modes {} {
    variable root
    set file [open [file join $root rtl video modes.vh]]
    set names [regexp -all -inline {\d+x\d+@\d+} [read $file]]
    close $file
    return [lsort -unique -dictionary $names]
}

proc xterminal::folder {name default} {
    variable root
    return [file normalize [file join $root [setting $name $default]]]
}

proc xterminal::in_build {args} {
    return [file join [folder BUILD build] {*}$args]
}

proc xterminal::bitstream {} {
    return [in_build [top].bit]
}

# A Verilog string as the number that it is, so that no quote, space or Chinese character has to
# survive Vivado's handling of -generic.
proc xterminal::string_literal {name} {
    # Unix hands over bytes, which Tcl has decoded by the locale, whatever that is.
    set raw [expr {$::tcl_platform(platform) eq "unix" && ![info exists ::$name]}]
    set bytes [encoding convertto [expr {$raw ? [encoding system] : "utf-8"}] [setting $name]]
    set size [string length $bytes]
    if {$size > 64} {
        error "$name is $size bytes long; 64 is the most"
    }
    binary scan $bytes H* digits
    return "[expr {8 * $size}]'h$digits"
}

proc xterminal::parameter_names {} {
    dict get {
        xterm        {MODE STUDENT_ID STUDENT_NAME DATE NUM_LOCK}
        xterm_serial {MODE BAUD NUM_LOCK}
        VGASim       {MODE}
    } [top]
}

proc xterminal::baud {} {
    set baud [setting BAUD]
    if {![regexp {^[1-9][0-9]{2,6}$} $baud] || $baud < 300 || $baud > 3000000} {
        error "BAUD is \"$baud\"; give a whole number from 300 to 3000000"
    }
    return $baud
}

# NAME=VALUE for each of the top's parameters that the user has set.
proc xterminal::parameters {} {
    choice MODE [modes]
    choice NUM_LOCK {on off}
    set parameters {}
    foreach name [parameter_names] {
        if {[setting $name] eq ""} {
            continue
        } elseif {$name eq "BAUD"} {
            lappend parameters BAUD=[baud]
        } else {
            lappend parameters $name=[string_literal $name]
        }
    }
    return $parameters
}

# The folder and all below it.
proc xterminal::tree {folder} {
    set folders [list $folder]
    foreach below [lsort [glob -nocomplain -types d -directory $folder *]] {
        lappend folders {*}[tree $below]
    }
    return $folders
}

proc xterminal::rtl_folders {} {
    variable root
    return [tree [file join $root rtl]]
}

proc xterminal::rtl_files {pattern} {
    set files {}
    foreach folder [rtl_folders] {
        lappend files {*}[lsort [glob -nocomplain -directory $folder $pattern]]
    }
    return $files
}

proc xterminal::constraints {} {
    variable root
    return [file join $root constraints [top].xdc]
}

# Those of mem/, or of the folder MEM_DIR, which must have a file for each of them.
proc xterminal::memory_files {} {
    variable root
    set files {}
    foreach name [lsort [glob -tails -directory [file join $root mem] *.mem]] {
        set file [file join [folder MEM_DIR mem] $name]
        if {![file isfile $file] || [file size $file] == 0} {
            error "$file is missing or empty"
        }
        lappend files $file
    }
    return $files
}

proc xterminal::synthesis_hook {} {
    variable root
    return [file join $root scripts vivado before_synthesis.tcl]
}
