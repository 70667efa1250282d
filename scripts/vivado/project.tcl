# Writes a project for Vivado's GUI, build/vivado/TOP/TOP.xpr, or brings the one there up to date.
# In the GUI: Tools > Run Tcl Script. docs/board.md has the settings.

source [file join [file dirname [info script]] design.tcl]

# Adds the files that the project does not have yet.
proc xterminal::add_new {fileset files} {
    foreach file $files {
        if {[llength [get_files -quiet [list $file]]] == 0} {
            add_files -fileset $fileset -norecurse [list $file]
        }
    }
}

proc xterminal::contents {path} {
    if {![file isfile $path]} {
        return ""
    }
    set file [open $path rb]
    set bytes [read $file]
    close $file
    return $bytes
}

# Vivado goes by a file's time, which a copy would take over from its source.
proc xterminal::update_copy {source copy} {
    if {[contents $source] ne [contents $copy]} {
        file copy -force $source $copy
        file mtime $copy [clock seconds]
    }
}

# Files that the converter makes together, and that only fit each other.
proc xterminal::family {file} {
    switch -glob -- [file tail $file] {
        picture_* - slides.mem { return picture }
        serial_* { return serial }
        shell_* - text.mem - strings.mem { return text }
        default { return [file tail $file] }
    }
}

# The families that this run brings. From make, MEM_DIR has the defaults for whatever the make line
# does not name, and those are to replace nothing.
proc xterminal::families_given {files} {
    variable root
    set given {}
    foreach file $files {
        set is_default [expr {[contents $file] eq [contents [file join $root mem [file tail $file]]]}]
        if {[setting MEM_DIR] ne "" && !($is_default && [setting KEEP_OWN_FILES] ne "")} {
            lappend given [family $file]
        }
    }
    return $given
}

# The project has copies, as the next `make sim` may put other pictures in build/mem. Unless another
# is given, a copy follows mem/ only while it is what mem/ had last time. Gives the names of the others.
proc xterminal::copy_memory_files {files folder} {
    variable root
    set given [families_given $files]
    file mkdir [file join $folder mem] [file join $folder default-mem]
    set own {}
    foreach file $files {
        set name [file tail $file]
        set copy [file join $folder mem $name]
        set default [file join $folder default-mem $name]
        if {[family $file] in $given || [contents $copy] in [list "" [contents $default]]} {
            update_copy $file $copy
        }
        update_copy [file join $root mem $name] $default
        if {[contents $copy] ne [contents $default]} {
            lappend own $name
        }
    }
    return $own
}

# The earlier NAME=VALUE words, with the new ones in their places or after them.
proc xterminal::merged {earlier new} {
    set by_name {}
    foreach parameter [concat $earlier $new] {
        dict set by_name [lindex [split $parameter =] 0] $parameter
    }
    return [dict values $by_name]
}

proc xterminal::print_settings {parameters own_files} {
    puts "  TOP: [top]"
    foreach name [parameter_names] {
        set value "the default"
        regexp {=(.*)} [lsearch -inline $parameters $name=*] -> value
        if {[regexp {^\d+'h([0-9a-f]+)$} $value -> digits]} {
            set value [encoding convertfrom utf-8 [binary format H* $digits]]
        }
        puts "  $name: $value"
    }
    if {[llength $own_files] == 0} {
        puts "  memory files: the defaults"
    } else {
        puts "  memory files: your own $own_files; MEM_DIR set to mem brings the defaults back"
    }
}

proc xterminal::write_project {} {
    variable part
    variable usual_top
    set last_top [in_build vivado last-top.txt]
    if {[file isfile $last_top]} {
        set usual_top [string trim [contents $last_top]]
    }
    set parameters [parameters]
    set memory_files [memory_files]
    set folder [in_build vivado [top]]
    set project [file join $folder [top].xpr]

    # Never made afresh over an old one: the user may have added work of their own to it.
    if {![file exists $project]} {
        create_project -part $part [top] $folder
    } elseif {[current_project -quiet] ne [top]} {
        open_project $project
    }

    set own_files [copy_memory_files $memory_files $folder]
    set copies [glob -directory [file join $folder mem] *.mem]
    add_new sources_1 [concat [rtl_files *.v] [rtl_files *.vh] $copies]
    add_new constrs_1 [list [constraints]]
    add_new utils_1 [list [synthesis_hook]]
    set sources [get_filesets sources_1]
    set parameters [merged [get_property generic $sources] $parameters]
    set_property include_dirs [rtl_folders] $sources
    set_property top [top] $sources
    set_property generic $parameters $sources
    set_property STEPS.SYNTH_DESIGN.TCL.PRE [synthesis_hook] [get_runs synth_1]

    set file [open $last_top w]
    puts $file [top]
    close $file
    puts "wrote $project, with"
    print_settings $parameters $own_files
}

xterminal::write_project
