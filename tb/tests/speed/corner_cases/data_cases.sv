`default_nettype none

// The forms of code that differ most between versions of Verilator, or that are run as written.
module data_cases (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    localparam logic [7:0] WEIGHTS[4] = '{8'd3, 8'd14, 8'd15, 8'd92};

    logic [15:0] count = 0;
    logic [31:0] random = 1;
    always_ff @(posedge crystal) begin
        count <= count + 1;
        if (count[3:0] == 0) random <= {random[30:0], random[31] ^ random[21] ^ random[1] ^ random[0]};
    end
    assign hsync = count[9];

    // Jumps, and calls that only one arm of a choice makes.
    function automatic logic [3:0] lowest_one(input logic [11:0] bits);
        for (int i = 0; i < 12; i++) if (bits[i]) return 4'(i);
        return 15;
    endfunction
    function automatic logic [7:0] mixed(input logic [7:0] a, b);
        logic [7:0] sum = a + b;
        if (sum[0]) sum = sum ^ WEIGHTS[sum[2:1]];
        return sum;
    endfunction
    logic [7:0] found = 0, turns;
    always_ff @(posedge crystal)
        found <= switches[0] && lowest_one(random[11:0]) > 1 ? mixed(found, random[7:0]) : found + 1;
    always_comb begin
        turns = 0;
        for (int i = 0; i < 1000; i++) begin // too long to unroll
            if (i > int'(random[4:0])) break;
            if (random[i % 32]) continue;
            turns += 3;
        end
    end

    // A memory that is read and written on one edge, and one that a loop clears.
    logic [7:0] memory[100], marks[80], earlier = 0;
    initial for (int i = 0; i < 100; i++) memory[i] = 8'(i);
    initial for (int i = 0; i < 80; i++) marks[i] = 0;
    always @(posedge crystal) begin
        if (random[6:0] < 100) earlier <= memory[random[6:0]];
        if (random[6:0] < 100 && count[2]) memory[random[6:0]] <= earlier + found;
        // verilator lint_off BLKSEQ
        // Version 5.006 takes no `<=` to an array in a loop that it does not unroll.
        if (reset || count[11:0] == 0) for (int i = 0; i < 80; i++) marks[i] = 8'(i);
        marks[{1'b0, count[9:4]}] = marks[{1'b0, random[5:0]}] + 1;
        // verilator lint_on BLKSEQ
    end

    // Wide vectors: within the limit to which Verilator writes out their words, and past it.
    logic [149:0]  fields = 0;
    logic [2199:0] trail = 0;
    logic [95:0]   product = 1;
    always_ff @(posedge crystal)
        if (count[4:0] == 7) begin
            fields[random[6:0] + 8'd3 +: 13] <= random[28:16];
            trail   <= {trail[2192:0], random[6:0]} ^ 2200'(fields);
            product <= product > {3{random}} ? product / 3 : product * {64'b0, random | 32'd3};
        end

    // A default and its exception, in an array with no clock.
    logic [3:0] next_row[8];
    always_comb begin
        for (int i = 0; i < 8; i++) next_row[i] = 4'(i);
        next_row[random[2:0]] = random[7:4];
    end

    // Signs, and reads that are in range only under their conditions.
    wire signed [11:0] left = random[11:0], right = 12'(signed'(random[19:12]));
    wire [11:0] signs = left < right ? left >>> random[2:0] : right != 0 ? left / right : left % 7;
    wire [7:0]  guarded = count[7:0] < 100 ? memory[count[6:0]] : 8'h55;

    // Names that hold words of Verilator's own.
    logic       resetCounter = 0, Vactive = 0;
    logic [3:0] slow = 0;
    always_ff @(posedge crystal) {resetCounter, Vactive} <= {count[11:4] == 9, random[0]};
    always_ff @(posedge count[7] or posedge resetCounter) slow <= resetCounter ? 0 : slow + 1;

    // Vectors from two blocks that follow different clocks, of which one is run as written.
    // Their order is not ours to choose, so the clocks are there both ways round.
    logic [11:0] halves, others;
    always_comb halves[3:0] = {count[2:0], Vactive};
    always_comb others[3:0] = slow;
    always_comb begin
        halves[11:4] = 0;
        for (int i = 0; i < 500; i++) if (i[3:0] == slow) halves[11:4] = i[7:0];
    end
    always_comb begin
        others[11:4] = 0;
        for (int i = 0; i < 500; i++) if (i[3:0] == count[3:0]) others[11:4] = i[7:0];
    end

    // A table for `next`, and a port of an interface, are declared in ways of their own.
    typedef enum logic [1:0] {RED, GREEN, BLUE} hue;
    hue         tint = RED;
    logic [7:0] fraction;
    always_ff @(posedge crystal) if (random[1]) tint <= tint.next();
    fixed_point stepper (crystal, fraction);

    // A vector and an array that are registers only in part.
    // verilator lint_off BLKANDNBLK
    logic [7:0] taps; // no bit has two drivers
    // verilator lint_on BLKANDNBLK
    logic [3:0] pair[2];
    assign taps[0] = count[5] ^ switches[1];
    assign pair[0] = count[3:0];
    always_ff @(posedge count[1]) taps[7:1] <= taps[6:0];
    always_ff @(posedge count[9]) pair[1] <= 7;

    logic [11:0] shown;
    always_comb
        case (count[7:5])
            0: shown = {found ^ fraction, lowest_one(count[15:4]) ^ 4'(tint)};
            1: shown = {turns, next_row[count[2:0]]};
            2: shown = 12'(earlier) + 12'(marks[{1'b0, count[13:8]}]);
            3: shown = fields[8'(count[14:8]) +: 12];
            4: shown = trail[12'(random[10:0]) +: 12];
            5: shown = product[95:84] ^ product[11:0];
            6: shown = signs;
            default: shown = {guarded, switches[7:4] ^ switches[3:0]};
        endcase
    assign colour = shown ^ {taps, pair[0] + pair[1]} ^ halves ^ {others[5:0], others[11:6]};
endmodule

`default_nettype wire
