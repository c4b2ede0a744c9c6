/**
 * The calls of libraries and operating systems that reach a bus or a pin. To teach the reader another, add a row.
 *
 * A row is a pattern for the name, what the call does, what its arguments are, and what it returns when it works.
 * A method is named `Class.method`, or `object.method` where the class is not known. Arguments beyond those listed
 * may stand where `...` does, and `_` is one that does not matter.
 *
 * | Argument | Meaning |
 * |---|---|
 * | `address`, `address8` | An I²C address as 7 bits, or shifted left by one |
 * | `device` | A handle or a struct that holds the address |
 * | `handle` | Where the call leaves the handle that it makes |
 * | `byte`, `word`, `bytes` with `length` | What is sent, in that order. A word goes high byte first |
 * | `port`, `pin`, `mask`, `level` | An output, by its number or its bit, and its new level |
 * | `words` | As `bytes`, of 16 bits each |
 * | `reply` | A buffer that the call fills |
 * | `messages` | Structs that each hold a buffer and its length |
 * | `hz` | A bus clock |
 */
export type KnownCall = readonly [name: string, action: Action, parameters: string, returns?: Returns];

export type Returns = 0 | 1 | 'length';
export type Action =
  | `i2c${'' | '-start' | '-bytes' | '-stop' | '-select' | '-clock' | '-buffer' | '-messages'}`
  | `spi${'' | '-clock' | '-messages'}`
  | `pin${'' | '-high' | '-low' | '-toggle' | '-mode'}`
  | 'port'
  | 'nothing'
  | 'shift-out';

/** Vendors' names. A definition in the project is not read, since it would only lead to registers. */
export const VENDOR_CALLS: readonly KnownCall[] = [
  // Arduino and wiringPi
  ['digitalWrite(Fast)?', 'pin', 'pin level'],
  ['pinMode', 'pin-mode', 'pin level'],
  ['shiftOut', 'shift-out', '_ _ level byte'],
  ['wiringPiI2CSetup', 'i2c-select', 'address'],
  ['wiringPiI2CWrite', 'i2c', 'device byte', 0],
  ['wiringPiI2CWriteReg8', 'i2c', 'device byte byte', 0],
  ['wiringPiSPIDataRW', 'spi', '_ bytes length', 'length'],
  // STM32
  ['HAL_I2C_Master_(Seq_)?Transmit(_IT|_DMA)?', 'i2c', '_ address8 bytes length ...', 0],
  ['HAL_I2C_Mem_Write(_IT|_DMA)?', 'i2c', '_ address8 byte _ bytes length ...', 0],
  ['HAL_SPI_Transmit(_IT|_DMA)?', 'spi', '_ bytes length ...', 0],
  ['HAL_SPI_TransmitReceive(_IT|_DMA)?', 'spi', '_ bytes reply length ...', 0],
  ['HAL_GPIO_WritePin|GPIO_WriteBit|GPIOPinWrite', 'pin', 'port mask level'],
  ['(HAL|LL)_GPIO_TogglePin|GPIO_ToggleBits', 'pin-toggle', 'port mask'],
  ['LL_GPIO_SetOutputPin|GPIO_(SetBits|WriteHigh|setOutputHighOnPin)', 'pin-high', 'port mask'],
  ['LL_GPIO_ResetOutputPin|GPIO_(ResetBits|WriteLow|setOutputLowOnPin)', 'pin-low', 'port mask'],
  ['LL_GPIO_WriteOutputPort|GPIO_Write', 'port', 'port level'],
  ['LL_I2C_HandleTransfer|I2C_TransferHandling', 'i2c-start', '_ address8 ...'],
  ['I2C_Send7bitAddress', 'i2c-start', '_ address8 _'],
  ['LL_SPI_TransmitData8|SPI_I2S_SendData|SPI_SendData8', 'spi', '_ byte'],
  ['gpio_bit_set|GPIO_PortSet|GPIO_SetPinsOutput', 'pin-high', 'port mask'],
  ['gpio_bit_reset|GPIO_PortClear|GPIO_ClearPinsOutput', 'pin-low', 'port mask'],
  ['gpio_bit_write', 'pin', 'port mask level'],
  // Raspberry Pi Pico
  ['i2c_write_(blocking(_until)?|timeout_us)', 'i2c', '_ address bytes length ...', 'length'],
  ['spi_write_blocking', 'spi', '_ bytes length', 'length'],
  ['spi_write16_blocking', 'spi', '_ words length', 'length'],
  ['gpio_put|gpio_set_level|gpio_set_value(_cansleep)?|gpiod_(line_)?set_value(_cansleep)?', 'pin', 'pin level', 0],
  ['gpio_put_masked', 'port', 'mask level'],
  ['gpio_set_mask|bcm2835_gpio_set_multi', 'pin-high', 'mask'],
  ['gpio_clr_mask|bcm2835_gpio_clr_multi', 'pin-low', 'mask'],
  ['gpio_set_dir', 'pin-mode', 'pin level'],
  // ESP-IDF
  ['i2c_master_write_to_device', 'i2c', '_ address bytes length _', 0],
  ['i2c_master_transmit', 'i2c', 'device bytes length _', 0],
  ['i2c_master_bus_add_device', 'i2c-select', '_ device handle', 0],
  ['spi_device_(polling_)?transmit', 'spi-messages', '_ messages', 0],
  // Zephyr
  ['i2c_write_dt', 'i2c', 'device bytes length', 0],
  ['i2c_reg_write_byte', 'i2c', '_ address byte byte', 0],
  ['i2c_reg_write_byte_dt', 'i2c', 'device byte byte', 0],
  ['i2c_burst_write', 'i2c', '_ address byte bytes length', 0],
  ['i2c_burst_write_dt', 'i2c', 'device byte bytes length', 0],
  ['spi_write_dt', 'spi-messages', '_ messages', 0],
  ['gpio_pin_set(_raw)?', 'pin', 'port pin level', 0],
  ['gpio_pin_set_dt|nrf_gpio_pin_write|bcm2835_gpio_write|gpioWrite|R_BSP_PinWrite', 'pin', 'pin level', 0],
  // Linux, pigpio and bcm2835
  ['i2c_master_send', 'i2c', 'device bytes length', 'length'],
  ['i2c_smbus_write_byte|i2cWriteByte', 'i2c', 'device byte', 0],
  ['i2c_smbus_write_byte_data|i2cWriteByteData', 'i2c', 'device byte byte', 0],
  ['i2c_smbus_write_i2c_block_data', 'i2c', 'device byte length bytes', 0],
  ['i2cOpen', 'i2c-select', '_ address _'],
  ['i2cWriteDevice', 'i2c', 'device bytes length', 0],
  ['bcm2835_i2c_setSlaveAddress', 'i2c-select', 'address'],
  ['bcm2835_i2c_write', 'i2c', 'bytes length', 0],
  ['bcm2835_spi_transfer', 'spi', 'byte'],
  ['bcm2835_gpio_set', 'pin-high', 'pin'],
  ['bcm2835_gpio_clr', 'pin-low', 'pin'],
  // Nordic, Renesas, NXP, TI
  ['nrf_drv_twi_tx', 'i2c', '_ address bytes length _', 0],
  ['nrf_gpio_pin_set', 'pin-high', 'pin'],
  ['nrf_gpio_pin_clear', 'pin-low', 'pin'],
  ['R_(Config_)?IICA?\\d+_Master_Send', 'i2c', 'address8 bytes length ...', 0],
  ['R_IOPORT_PinWrite', 'pin', '_ pin level', 0],
  ['Chip_I2C_MasterSend', 'i2c', '_ address bytes length', 'length'],
  ['Chip_GPIO_SetPinState|GPIO_PinWrite', 'pin', '... port pin level'],
  ['I2CMasterSlaveAddrSet', 'i2c-select', '_ address _'],
  // ChibiOS, Silicon Labs, Microchip
  ['palSetPad|GPIO_PinOutSet', 'pin-high', 'port pin'],
  ['palClearPad|GPIO_PinOutClear', 'pin-low', 'port pin'],
  ['palWritePad|Cy_GPIO_Write', 'pin', 'port pin level'],
  ['palSetLine|gpio_set_pin_high|ioport_set_pin_high', 'pin-high', 'pin'],
  ['palClearLine|gpio_set_pin_low|ioport_set_pin_low', 'pin-low', 'pin'],
  ['palWriteLine|(gpio|ioport)_set_pin_level|port_pin_set_output_level|cyhal_gpio_write', 'pin', 'pin level'],
];

/** Names that people also give their own functions, and so are known only where they have no body. */
export const COMMON_CALLS: readonly KnownCall[] = [
  // Known to take no time worth counting, where an unknown call may wait.
  [
    '.*(Wire|SPI|Serial)\\w*\\.(begin|(begin|end)Transaction|set(SDA|SCL|Pins|DataMode|BitOrder|ClockDivider))',
    'nothing',
    '...',
  ],
  ['gpio_(init|set_function|pull_up)', 'nothing', '...'],
  ['.*\\.beginTransmission', 'i2c-buffer', 'address'],
  ['.*\\.endTransmission', 'i2c-stop', '...', 0],
  ['.*(Wire|[iI]2[cC]).*\\.(setClock|frequency)', 'i2c-clock', 'hz'],
  ['i2c_init|i2c_set_baudrate', 'i2c-clock', '_ hz'],
  ['.*([iI]2[cC]|IIC).*\\.write', 'i2c', 'address8 bytes length ...', 0],
  ['I2C\\.start', 'i2c-start', ''],
  ['I2C\\.write', 'i2c-bytes', 'byte', 1],
  ['I2C\\.stop', 'i2c-stop', ''],
  ['.*([sS][pP][iI]).*\\.(transfer|write)', 'spi', 'byte'],
  ['.*([sS][pP][iI]).*\\.(transfer|write)16', 'spi', 'word'],
  ['.*([sS][pP][iI]).*\\.(transfer|write|writeBytes)', 'spi', 'bytes length ...'],
  ['SPISettings|SPI\\.frequency', 'spi-clock', 'hz ...'],
  ['spi_init|spi_set_baudrate', 'spi-clock', '_ hz'],
  ['Digital(In)?Out\\.write', 'pin', 'level'],
  ['(Bus|Port)(In)?Out\\.write', 'port', 'level'],
  ['i2c_master_start', 'i2c-start', '_', 0],
  ['i2c_master_write_byte', 'i2c-bytes', '_ byte _', 0],
  ['i2c_master_write', 'i2c-bytes', '_ bytes length _', 0],
  ['i2c_master_(stop|cmd_begin)', 'i2c-stop', '_ ...', 0],
  ['i2c_write', 'i2c', '_ bytes length address', 0],
  ['i2c_transfer', 'i2c-messages', '_ messages length', 'length'],
  ['\\w+_(I2C)?MasterWriteBuf', 'i2c', 'address bytes length _ ...', 0],
  ['output_high|gpio_set', 'pin-high', 'pin'],
  ['output_low|gpio_clear', 'pin-low', 'pin'],
  ['gpio_set', 'pin-high', 'port mask'],
  ['gpio_clear', 'pin-low', 'port mask'],
  ['output_bit|gpio_write|GPIO_write', 'pin', 'pin level', 0],
  ['GPIOSet(Bit)?Value', 'pin', 'port pin level'],
  ['output_[a-j]', 'port', 'level'],
];

/** Calls that only read what they are given, or only keep its address, whatever their missing prototypes say. */
export const READ_ONLY_CALLS = new RegExp(
  `^(${[
    '.*\\.(print|println|printf|publish)',
    '.*[sS]erial\\w*\\.write',
    'HAL_UART_Transmit\\w*|CDC_Transmit_\\w+|uart_(puts|write_\\w+)|write|fwrite',
    'ESP_(EARLY_)?LOG\\w+|LOG_\\w+|NRF_LOG_\\w+|printk|pr_\\w+|dev_(err\\w*|warn|info|dbg)|perror|syslog',
    '\\w+_set_(drv|client)data|x?QueueSend\\w*|EEPROM\\.(put|write\\w*|update)|eeprom_(write|update)_\\w+',
  ].join('|')})$`,
);
