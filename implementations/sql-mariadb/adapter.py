from adapter_kit import Adapter
from engines import private_folder
from json_extract import Server

server = Server("mariadbd", private_folder())

adapter = Adapter(parse=server.parse, evaluate=server.evaluate, version=server.version)
