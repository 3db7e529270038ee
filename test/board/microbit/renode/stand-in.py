# Stands in for a block of registers that Renode lacks. It keeps what is written, and says that every event has happened.
if request.IsInit:
    values = {}
elif request.IsWrite:
    values[request.Offset] = request.Value
elif 0x100 <= request.Offset < 0x200:
    # All but an I2C error.
    request.Value = int(request.Offset != 0x124)
else:
    # 0x400 is the flash controller's READY.
    request.Value = values.get(request.Offset, int(request.Offset == 0x400))
