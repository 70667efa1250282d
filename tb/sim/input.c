#include "sim/input.h"

#include "base/status.h"

static void send_input(struct input *input, const struct device_kind *device, int action,
                       unsigned code)
{
    remote_input(input->remote, (struct board_input){.device = device, action, code});
}

static void move_mouse(struct input *input, int right, int down, int notches)
{
    remote_input(input->remote, (struct board_input){&MOUSE, .amounts = {right, down, notches}});
}

// SDL numbers keys as USB does: by their place, whatever the user's layout.
static void set_key(struct input *input, SDL_Scancode scancode, bool down)
{
    if (key_by_usage(scancode) && input->down[scancode] != down) {
        input->down[scancode] = down;
        send_input(input, &KEYBOARD, down ? KEY_DOWN : KEY_UP, scancode);
    }
}

static void release_button(struct input *input)
{
    if (input->button)
        send_input(input, NULL, CONTROLS_OFF, input->button);
    input->button = 0;
}

static void grab(struct input *input, bool on)
{
    input->panel->grabbed = SDL_SetRelativeMouseMode(on) == 0 && on;
    input->pointer_known = false;
}

static void release_all(struct input *input)
{
    for (int scancode = 0; scancode < SDL_NUM_SCANCODES; scancode++)
        set_key(input, scancode, false);
    release_button(input);
    if (input->panel->has_mouse) {
        send_input(input, &MOUSE, MOUSE_UP, MOUSE_LEFT | MOUSE_MIDDLE | MOUSE_RIGHT);
        grab(input, false);
    }
}

static void paste(struct input *input)
{
    enum {
        LONGEST_PASTE = 16384
    }; // two minutes of typing
    char *text = SDL_GetClipboardText();
    release_all(input);
    const size_t length = strlen(text), left_out = key_script_paste(NULL, text);
    if (length > LONGEST_PASTE)
        complain(STATUS_OK, "nothing pasted: the clipboard has %zu bytes, and the limit is %d",
                 length, LONGEST_PASTE);
    else
        remote_input(input->remote,
                     (struct board_input){&KEYBOARD, KEYS_PASTE, .data = text, length + 1});
    if (length <= LONGEST_PASTE && left_out > 0)
        complain(STATUS_OK, "a US keyboard has no key for %zu of the pasted characters", left_out);
    SDL_free(text);
}

static void take_key(struct input *input, const SDL_KeyboardEvent *event)
{
    const SDL_Scancode scancode = event->keysym.scancode;
    const bool down = event->state == SDL_PRESSED;
    const bool is_paste = scancode == SDL_SCANCODE_V && event->keysym.mod & KMOD_CTRL &&
                          event->keysym.mod & KMOD_SHIFT;
    if (input->panel->has_mouse) { // in place of the keyboard
        if (scancode == SDL_SCANCODE_ESCAPE)
            grab(input, false);
    } else if (event->repeat) {
        if (input->down[scancode])
            send_input(input, &KEYBOARD, KEY_REPEAT, scancode);
    } else if (down && is_paste) {
        paste(input);
    } else {
        set_key(input, scancode, down);
    }
}

// The right button keeps one of the board's down, until it is clicked again.
static void press_control(struct input *input, Uint8 button, struct control control)
{
    if (control.kind == RASTER_BUTTON) {
        input->panel->shows_raster ^= true;
        remote_ask_for_raster(input->remote, input->panel->shows_raster);
    } else if (control.kind == GRAB_BUTTON) {
        grab(input, true);
    } else if (control.kind == PASTE_BUTTON ||
               (button == SDL_BUTTON_MIDDLE && !input->panel->has_mouse)) {
        paste(input);
    } else if (control.kind == BOARD_SWITCH || (control.pin && button == SDL_BUTTON_RIGHT)) {
        send_input(input, NULL, CONTROLS_FLIP, control.pin);
    } else if (control.pin) {
        input->button = control.pin;
        send_input(input, NULL, CONTROLS_ON, control.pin);
    }
}

static void take_click(struct input *input, const SDL_MouseButtonEvent *event,
                       const struct layout *layout)
{
    static const unsigned MOUSE_BUTTONS[] = {[SDL_BUTTON_LEFT] = MOUSE_LEFT,
                                             [SDL_BUTTON_MIDDLE] = MOUSE_MIDDLE,
                                             [SDL_BUTTON_RIGHT] = MOUSE_RIGHT};
    const bool pressed = event->state == SDL_PRESSED;
    const bool on_picture = input->panel->grabbed ||
                            SDL_PointInRect(&(SDL_Point){event->x, event->y}, &layout->picture);
    const bool for_mouse = input->panel->has_mouse && (on_picture || !pressed);
    release_button(input);
    if (for_mouse && event->button <= SDL_BUTTON_RIGHT)
        send_input(input, &MOUSE, pressed ? MOUSE_DOWN : MOUSE_UP, MOUSE_BUTTONS[event->button]);
    if (pressed && !for_mouse)
        press_control(input, event->button,
                      panel_control_at(input->panel, (event->x - layout->panel.x) / layout->times,
                                       (event->y - layout->panel.y) / layout->times));
}

// Kept to the picture, the pointer stays with a cursor that the design keeps there too.
static int place_on_picture(int in_window, int start, int shown, int pixels)
{
    return SDL_max(0, SDL_min((in_window - start) * pixels / SDL_max(shown, 1), pixels - 1));
}

static void take_motion(struct input *input, const SDL_MouseMotionEvent *event, const SDL_Rect *box,
                        SDL_Point picture)
{
    const SDL_Point now = {place_on_picture(event->x, box->x, box->w, picture.x),
                           place_on_picture(event->y, box->y, box->h, picture.y)};
    if (input->panel->grabbed) {
        move_mouse(input, event->xrel, event->yrel, 0);
        return;
    }
    if (input->pointer_known)
        move_mouse(input, now.x - input->pointer.x, now.y - input->pointer.y, 0);
    input->pointer = now;
    input->pointer_known = true;
}

void input_take(struct input *input, const SDL_Event *event, const struct layout *layout,
                SDL_Point picture)
{
    const bool has_mouse = input->panel->has_mouse;
    if (event->type == SDL_KEYDOWN || event->type == SDL_KEYUP)
        take_key(input, &event->key);
    else if (event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP)
        take_click(input, &event->button, layout);
    else if (event->type == SDL_MOUSEMOTION && has_mouse)
        take_motion(input, &event->motion, &layout->picture, picture);
    else if (event->type == SDL_MOUSEWHEEL && has_mouse)
        move_mouse(input, 0, 0, -event->wheel.y);
    else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_FOCUS_LOST)
        release_all(input);
}
