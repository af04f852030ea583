<?xml version="1.0" encoding="UTF-8"?>
<!-- A click that misses the window must not reach the window manager's menu, which starts programs and can end it. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <desktops><number>1</number></desktops>
  <keyboard />
  <mouse>
    <context name="Client">
      <mousebind button="Left" action="Press"><action name="Focus" /></mousebind>
    </context>
  </mouse>
</openbox_config>
