<#import "parts.ftlh" as ui>
<@ui.meter .data_model/>
