# Stands in for Vivado in the safe interpreter of sandbox.h. What a file says becomes facts:
#
#   pin PORTS PIN               pull-up PORTS            (PORTS may hold * and ?)
#   core NAME KIND              setting CORE NAME VALUE  block-design NAME
#   file PATH SET               property PATH NAME VALUE (of a file; PATH may start with *)
#   top NAME    part NAME       define TEXT              generic TEXT
#
# An object is a word: "port:NAME", "file:PATH", a core's or a file set's name, or "other".

namespace eval vivado {
    variable is_xdc [string match -nocase *.xdc $script]
    variable folder [regsub {/[^/]*$} $script {}]
    variable cores {}
    variable sets {sources_1 design constrs_1 constraints sim_1 simulation}

    # Takes the options out of the caller's `args`, and gives them as a dictionary. Those in
    # `valued` take a value. As in Vivado, an option may be cut short.
    proc options {valued} {
        upvar args words
        set options {}
        set rest {}
        for {set i 0} {$i < [llength $words]} {incr i} {
            set word [lindex $words $i]
            if {![regexp {^-[a-zA-Z_]+$} $word]} {
                lappend rest $word
            } elseif {[set name [lsearch -inline $valued $word*]] ne ""} {
                dict set options $name [lindex $words [incr i]]
            } else {
                dict set options $word 1
            }
        }
        set words $rest
        return $options
    }

    proc option {options name {default ""}} {
        if {[dict exists $options $name]} {return [dict get $options $name]}
        return $default
    }

    proc kind_of_set {name} {
        variable sets
        option $sets $name [expr {[string match sim* $name] ? "simulation" : "design"}]
    }

    proc place {pin object} {
        if {[string match port:* $object]} {
            fact pin [string range $object 5 end] $pin
        } elseif {$object eq "query"} {
            error "ports picked by -regexp or -filter are not followed; name the port"
        } elseif {$object ne "other"} { ;# LOC also places cells
            error {a pin needs a port: set_property PACKAGE_PIN <pin> [get_ports {<port>}]}
        }
    }

    proc set_one {name value object} {
        variable cores
        lassign [regexp -inline {^(port:|file:)?(.*)$} $object] -> kind target
        switch -glob -nocase -- $name {
            PACKAGE_PIN - LOC {place $value $object}
            PULLUP - PULLTYPE {
                if {[string toupper $value] in {TRUE YES 1 PULLUP}} {fact pull-up $target}
            }
            CONFIG.* {
                if {$object in $cores} {fact setting $object [string range $name 7 end] $value}
            }
            part {fact part $value}
            top - generic - verilog_define {
                if {[kind_of_set $object] ne "design"} return
                set fact [dict get {top top generic generic verilog_define define} [string tolower $name]]
                foreach word [regexp -all -inline {(?:"[^"]*"|\S)+} $value] {fact $fact $word}
            }
            default {
                if {$kind eq "file:"} {fact property $target [string tolower $name] $value}
            }
        }
    }

    proc add {set names} {
        foreach name $names {
            set path [file normalize $name]
            set found [list $path]
            if {[file isdirectory $path]} {set found [below $path]}
            foreach path $found {
                fact file $path [kind_of_set $set]
                lappend objects file:$path
            }
        }
        lappend objects
    }

    proc below {folder} {
        lmap path [files] {expr {[string first $folder/ $path] == 0 ? $path : [continue]}}
    }

    proc forbidden {name args} {
        error "$name is not run: a design's Tcl may not reach files, programs or the network"
    }
}

# Constraints.

proc set_property {args} {
    set options [vivado::options {-dict -name -value -objects}]
    if {[dict exists $options -dict]} {
        set pairs [dict get $options -dict]
    } elseif {[dict exists $options -name]} {
        set pairs [list [dict get $options -name] [vivado::option $options -value]]
    } else {
        set pairs [lrange $args 0 1]
        set args [lrange $args 2 end]
    }
    set objects [concat {*}$args [vivado::option $options -objects]]
    if {![llength $objects]} {set objects none}
    foreach {name value} $pairs {
        foreach object $objects {vivado::set_one $name $value $object}
    }
    if {[llength $pairs] % 2} {error "set_property needs a value for each name"}
}

proc get_ports {args} {
    set options [vivado::options {-filter -of_objects}]
    if {[dict exists $options -filter] || [dict exists $options -regexp]} {return query}
    if {![llength $args]} {set args *}
    lmap name [concat {*}$args] {string cat port: [regsub {^port:} $name {}]}
}

proc place_ports {args} {
    vivado::options {-iobank}
    foreach {port pin} [concat {*}$args] {vivado::place $pin [lindex [get_ports $port] 0]}
}

# Vivado leaves the index of LED[0] or LED[*] alone, and takes the start of a command's name for it.
# Its other commands change nothing here.
proc unknown {name args} {
    if {[regexp {^[-0-9*?:]+$} $name] && ![llength $args]} {return "\[$name\]"}
    if {$name eq "get_port"} {return [get_ports {*}$args]}
    set known {^(get|set|create|current|all|add|remove|delete|resize|group|connect|make|reset)_[a-z_]+$}
    if {$vivado::is_xdc && (![regexp $known $name] || [string match -nocase *PACKAGE_PIN* $args])} {
        error "\"[string range $name 0 40]\" is no command of a constraint file"
    }
    return other
}

# Projects and cores.

proc create_project {args} {
    vivado::fact part [vivado::option [vivado::options -part] -part]
    return other
}

proc set_part {args} {vivado::fact part [lindex $args end]}

proc synth_design {args} {
    set options [vivado::options {-top -part -generic -verilog_define}]
    if {[vivado::option $options -top] in $vivado::cores} return
    foreach name {top part generic verilog_define} {
        if {[dict exists $options -$name]} {vivado::set_one $name [dict get $options -$name] sources_1}
    }
}

proc create_fileset {args} {
    set options [vivado::options -define_from]
    set kind design
    if {[dict exists $options -simset]} {set kind simulation}
    if {[dict exists $options -constrset]} {set kind constraints}
    dict set vivado::sets [lindex $args 0] $kind
    lindex $args 0
}

proc current_fileset {args} {
    if {"-simset" in $args} {return sim_1}
    expr {"-constrset" in $args ? "constrs_1" : "sources_1"}
}

proc get_filesets {args} {
    vivado::options {-filter -of_objects}
    concat {*}$args
}

proc add_files {args} {
    set options [vivado::options {-fileset -of_objects -copy_to -relative_to}]
    vivado::add [vivado::option $options -fileset sources_1] [concat {*}$args]
}

proc read_verilog {args} {
    set options [vivado::options {-library -ref -cells -mode}]
    set objects [vivado::add sources_1 [concat {*}$args]]
    if {[dict exists $options -sv]} {set_property file_type SystemVerilog $objects}
    if {[dict exists $options -library]} {set_property library [dict get $options -library] $objects}
    return $objects
}

foreach {alias command} {
    import_files add_files   read_ip add_files   import_ip add_files
    read_vhdl read_verilog   read_xdc read_verilog
} {interp alias {} $alias {} $command}

proc get_files {args} {
    vivado::options {-of_objects -filter -compile_order -used_in}
    lmap name [concat {*}$args] {string cat file: [regsub {^file:} $name {}]}
}

proc create_ip {args} {
    set options [vivado::options {-name -vendor -library -version -vlnv -module_name -dir -revision}]
    set kind [vivado::option $options -name [lindex [split [vivado::option $options -vlnv] :] 2]]
    set name [vivado::option $options -module_name]
    if {$name eq "" || $kind eq ""} {error "create_ip needs -name and -module_name"}
    vivado::fact core $name $kind
    lappend vivado::cores $name
    return $name
}

proc get_ips {args} {
    vivado::options {-filter -of_objects}
    if {![llength $args]} {return $vivado::cores}
    concat {*}[lmap pattern [concat {*}$args] {lsearch -all -inline $vivado::cores $pattern}]
}

proc create_bd_design {args} {
    vivado::options {-dir -cell}
    vivado::fact block-design [lindex $args 0]
}

proc get_property {args} {
    if {[string equal -nocase [lindex $args 0] directory]} {return $vivado::folder}
}

proc version {args} {return 2022.2}

# What a safe interpreter lacks, as far as it can be had from the list of the design's files.

namespace eval vivado::file {
    namespace export *
    namespace ensemble create -command ::file -unknown {apply {args {list ::list}}}

    proc normalize {path} {
        if {![regexp {^(/|[A-Za-z]:)} $path]} {set path $::vivado::folder/$path}
        set steps {}
        foreach step [::split $path /\\] {
            if {$step eq ".."} {
                set steps [lrange $steps 0 end-1]
            } elseif {$step ni {"" .}} {
                lappend steps $step
            }
        }
        return /[::join $steps /]
    }
    proc join {args} {
        set last_root [lindex [list 0 {*}[lsearch -all $args /*]] end]
        ::join [lrange $args $last_root end] /
    }
    proc split {path} {regexp -all -inline {^/|[^/]+} $path}
    proc dirname {path} {expr {[regexp {^(.+)/[^/]} $path -> folder] ? $folder : "."}}
    proc tail {path} {lindex [split $path] end}
    proc rootname {path} {regsub {\.[^./]*$} $path {}}
    proc extension {path} {string range $path [string length [rootname $path]] end}
    proc nativename {path} {return $path}
    proc isfile {path} {expr {[normalize $path] in [::vivado::files]}}
    proc isdirectory {path} {expr {[llength [::vivado::below [normalize $path]]] > 0}}
    proc exists {path} {expr {[isfile $path] || [isdirectory $path]}}
}

proc glob {args} {
    set folder [file normalize [vivado::option [vivado::options {-directory -types}] -directory .]]
    set found {}
    foreach pattern $args {
        set pattern [file normalize [file join $folder $pattern]]
        set pattern [regsub -all {[^\w*?{},/]} $pattern {\\&}]
        set pattern [string map {* [^/]* ? [^/] \{ ( \} ) , |} $pattern]
        lappend found {*}[lsearch -all -inline -regexp [vivado::files] ^$pattern$]
    }
    return $found
}

# Where Vivado was started is not known. It is taken to be the nearest folder, from the script's own
# upwards, from which the file can be found.
proc source {args} {
    set name [lindex $args end]
    for {set from $vivado::folder} {$from ne "."} {set from [file dirname $from]} {
        if {[file isfile [file join $from $name]]} {
            cd $from
            break
        }
    }
    set outer [info script]
    info script [file normalize $name]
    try {
        uplevel 1 [vivado::text_of [info script]]
    } finally {
        info script $outer
    }
}

proc pwd {} {return $vivado::folder}
proc cd {{folder .}} {set vivado::folder [file normalize $folder]}

# A script that gives up, for want of arguments or of its own Vivado, still has more to tell.
proc exit {args} {return -code return}
proc puts {args} {}
proc tcl::mathfunc::min {args} {lindex [lsort -real $args] 0}
proc tcl::mathfunc::max {args} {lindex [lsort -real $args] end}

foreach name {exec open socket load chan after vwait update interp} {
    proc $name {args} "vivado::forbidden $name"
}

# Vivado runs these in a .tcl, but passes over them in an .xdc.
if {$vivado::is_xdc} {
    foreach name {if for foreach while proc source} {
        trace add execution $name enter [list apply {{name args} {
            expr {[info level] == 1 && [vivado::fact remark \
                "Vivado passes over \"$name\" in an .xdc; write its lines out"] eq ""}
        }} $name]
    }
}

info script $vivado::script
set argc 0
set argv {}
set argv0 $vivado::script
unset name alias command
